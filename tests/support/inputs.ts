// Inputs that a reader can get wrong without a word. Node reads them, and so does the page.
import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";

const GENBANK = "LOCUS       X1   8 bp\nDEFINITION  A test.\nORIGIN\n        1 gatcctcc\n//\n";
const PROTEIN = "MSTNPKPQRKTKRNTNRRPQDVKFPGGGQIVGGVYLLPRRGPRLGV";
const DNA = "GATTACAGGC".repeat(6);
const TWO = ["ACGT", "ACGA"];
const BASES = "ACGTACGTACGT";
const PRIMERS = ["GTGYCAGCMGCC", "GGACTACAAGGG"];
const OLIGOS = ["AGAGTTTGATCMTGGCTCAG", "GTGCCAGCAGCCGCGGTAA"];
const PEPTIDES = ["SIINFEKL", "GILGFVFTLTVPSERGLQRRRFVQNAL"];
const INSULIN = "MALWMRLLPLLALLALWGPD";
const READ_OF_25 = DNA.slice(0, 25);
const [X, Y] = ["GATTACAGGCTTAACCGGTA", "TTGACCATGGCAATCGGATC"];
const QUOTED = `name,note,sequence\np1,"HPLC, 25 nmol\nordered Jan 3, box 2",${X}\np2,ok,${Y}`;
const GFA = `S\t1\t${X}\nS\t2\t${Y}\nL\t1\t+\t2\t+\t0M`;
const PROSE = "This sentence is one of many in a long document.\n".repeat(12);
const ATOM = "ATOM      1  N   GLY A   1      -8.863  16.944  14.289  1.00 21.88           N";

/** A name, the input, its sequences, and what its notes must say. */
export const READ = [
  ["wrapped bases", "acgtacgtac\ngtacgtacgt\nacgt", ["ACGT".repeat(6)], /Line ends/],
  ["a sheet with no names", "name,sequence\n,ACGT\n,ACGA", TWO, /column/],
  ["two long lines", `${DNA}\n${DNA}`, [DNA + DNA], /two sequences/],
  ["numbers with a gap", `1 ${DNA}\n121 ${DNA}`, [DNA + DNA], /do not add up/],
  ["a wrapped header", `>a\nInsulin\n${DNA}`, [`INSULIN${DNA}`], /Line 2.*header/],
  ["a word at the end", `>a\n${DNA}\n\nThanks`, [`${DNA}THANKS`], /Line 4.*header/],
  [
    "a name among protein",
    `>a\n${PROTEIN}\nHBB\n${PROTEIN}`,
    [`${PROTEIN}HBB${PROTEIN}`],
    /Line 3/,
  ],
  ["a header with fields", `>F1;size=12\n${DNA}\n${DNA}`, [DNA + DNA], /Header/],
  ["short lower-case records", "> seq 1\nacgt\n> seq 2\nAcga", TWO, /Case/],
  ["a space after one >", ">a\nMKTAYIAK\n> b\nMKTAHIAK", ["MKTAYIAK", "MKTAHIAK"], /^$|Header/],
  ["a space after each >", "> a\nMKTAYIAK\n> b\nMKTAHIAK", ["MKTAYIAK", "MKTAHIAK"], /^$|Header/],
  ["a short peptide", "> Oxytocin human neuro peptide\nCYIQNCPLG", ["CYIQNCPLG"], /Header/],
  ["two cells of sequences", `${DNA}\tT${DNA}`, [DNA, `T${DNA}`], /columns/],
  ["a sheet with a missing value", `id,seq\na,${DNA}\nb,NA`, [DNA, ""], /no residues in “b”/],
  ["a sheet with a column more", `id,seq,mate\na,${DNA},${DNA}`, [DNA], /Line 2.*another column/],
  ["bases in groups", "ATG GCC AAA TTT\nGGA TAA", ["ATGGCCAAATTTGGATAA"], /spaces/],
  ["wrapped protein", PROTEIN.replace(/.{20}/g, "$&\n"), [PROTEIN], /Line ends/],
  ["protein in tens", PROTEIN.replace(/.{10}/g, "$& "), [PROTEIN], /spaces/],
  ["a comment above", "# exported\n>a\nACGT\n>b\nACGA", TWO, /Line 1 was skipped/],
  [
    "a title above",
    "My proteins\n\nfrom Monday\n>a\nMKVL\n>b\nWLY",
    ["MKVL", "WLY"],
    /Lines 1 to 3/,
  ],
  ["GFF3", "##gff-version 3\na\t.\tsequence\t1\t4\n##FASTA\n>a\nACGT\n>b\nACGA", TWO, /GFF3/],
  ["a release header", `GBX.SEQ  Data Bank\n\n  1 loci\n${GENBANK}`, ["GATCCTCC"], /Lines 1 to 3/],
  ["comments within", ">a\n;one\nAC\n#two\nGT\n>b\nACGA", TWO, /Line 2 .*comment/],
  ["aligned FASTA", ">a\nAC----GT\n>b\nTT....AA", ["ACGT", "TTAA"], /Gaps/],
  ["a final stop", ">a\nMKV*\n>b\nWLY*", ["MKV", "WLY"], /final \*/],
  ["one odd residue", ">a\nAC?T\n>b\nACGT", ["AC?T", "ACGT"], /Line 2 has “\?”/],
  ["a zero-width space", ">a\nACGT\u200bACGT", ["ACGTACGT"], /Invisible/],
  ["a soft hyphen", ">a\nACGT\u00adACGT", ["ACGTACGT"], /Invisible/],
  ["a dash", ">a\nACGT\u2013ACGT", ["ACGTACGT"], /dashes/],
  ["strand ends", ">a\n5'-ACGTACGT-3'", ["ACGTACGT"], /5′ and 3′/],
  ["strand ends and no header", "5′‑ACGTACGT‑3′", ["ACGTACGT"], /5′ and 3′/],
  ["NCBI's joined header", ">a one\x01a2 two\nMKVL", ["MKVL"], /Header/],
  ["files joined with no line end", ">a\nACGT>b\nACGA", TWO, /Line 2 has a >/],
  ["a lost > before a word", ">a\nACGT\nmouse\nACGA", ["ACGTMOUSEACGA"], /Line 3 .*without its >/],
  ["GenBank, then FASTA", `${GENBANK}>b\nACGA`, ["GATCCTCC", "ACGA"], /Annotations/],
  ["FASTA, then GenBank", `>b\nACGA\n${GENBANK}`, ["ACGA", "GATCCTCC"], /Annotations/],
  ["an empty record", ">none\n>a\nACGT\n>b\nACGA", ["", ...TWO], /no residues in “none”/],
  ["PIR", ">P1;a\nlysozyme\nMKVL*", ["MKVL"], /Descriptions/],
  [
    "Clustal",
    "CLUSTAL W\n\na  AC-G 3\nb  ACGG 4\n   ** *\n\na  T\nb  A\n",
    ["ACGT", "ACGGA"],
    /Gaps/,
  ],
  ["Stockholm", "# STOCKHOLM 1.0\na AC-GT\nb ACGGA\n//", ["ACGT", "ACGGA"], /Gaps/],
  ["CSV", "name,sequence\na,ACGT\nb,ACGA", TWO, /column/],
  ["TSV", "id\tlength\tSequence\na\t4\tACGT\n\t\t\nb\t4\tACGA\n", TWO, /column/],
  ["a quoted sheet", 'Title\n"name";"seq"\n"a; ""x""";"ACGT"\n"b";"ACGA"', TWO, /Line 1 was/],
  [
    "a sheet with other headings",
    "id,dna\na,ACGTACGTACGT\nb,ACGA",
    ["ACGTACGTACGT", "ACGA"],
    /Line 1/,
  ],
  ["padded gzip", Buffer.concat([gzipSync(">a\nACGT\n>b\nACGA"), Buffer.alloc(9000)]), TWO, /gzip/],

  ["two primers in a row", `name,forward,reverse\nV4,${PRIMERS.join()}`, PRIMERS, /2 and 3/],
  ["primers with no headings", `V4;${PRIMERS.join(";").toLowerCase()}`, PRIMERS, /2 and 3/],
  [
    "a heading with strand ends",
    `Name,Sequence (5'-3')\n27F,${OLIGOS[0]}\n515F,${OLIGOS[1]}`,
    OLIGOS,
    /Line 1 was read as headings/,
  ],
  [
    "a short peptide first",
    `id,peptide\np1,${PEPTIDES[0]}\np2,${PEPTIDES[1]}`,
    PEPTIDES,
    /headings/,
  ],
  [
    "peptides under any heading",
    `id\tepitope\np1\t${PEPTIDES[0]}\np2\t${PEPTIDES[1]}`,
    PEPTIDES,
    /headings/,
  ],
  ["peptides under none", `p1,${PEPTIDES[0]}\np2,${PEPTIDES[1]}`, PEPTIDES, /column/],
  [
    "a line break in a cell",
    'name,note,sequence\na,"one\n\n> ""two"", 3",ACGT\nb,5" tube,ACGA',
    TWO,
    /column/,
  ],
  ["a line break in a sequence", `name,sequence\na,"${DNA}\n${DNA}"`, [DNA + DNA], /column/],
  ["a quote never closed", `name,sequence\na,${DNA}\n"b,ACGT`, [DNA, "ACGT"], /column/],
  ...["gRNA", "cDNA", "Tag", "TAG", "sgRNA", "tag", "TRANSCRIPT"].map((heading) => [
    `the heading ${heading}`,
    `Name,${heading}\ng1,${OLIGOS[0]}\ng2,${OLIGOS[1]}`,
    OLIGOS,
    /Line 1 was read as headings/,
  ]),
  ...[
    ["FAM-X-BHQ1", /“FAM” and “BHQ1”/],
    ["5'-FAM-X-TAMRA-3'", /“FAM” and “TAMRA”/],
    ["/5Phos/X", /“\/5Phos\/”/],
    ["/56-FAM/X/3IABkFQ/", /56-FAM.*3IABkFQ/],
    ["[Cy5]X[BHQ-2]", /Cy5.*BHQ-2/],
    ["Biotin–X", /“Biotin”/],
    ["VIC-X-MGB-NFQ", /“VIC”, “MGB” and “NFQ”/],
  ].flatMap(([cell, note]) =>
    ["name,sequence\n", "name,assay\n", ""].map((headings) => [
      `the labels of ${cell} under “${headings.trim()}”`,
      `${headings}p1,${cell.replace("X", OLIGOS[0])}\np2,${cell.replace("X", OLIGOS[1])}`,
      OLIGOS,
      note,
    ]),
  ),
  ["a capped peptide", `id,peptide\np1,Ac-${INSULIN}-NH2`, [INSULIN], /“Ac” and “NH2”/],
  ["gaps in a cell", `id,seq\na,ACGT-${BASES}--AR`, [`ACGT${BASES}AR`], /Gaps/],
  ["modified bonds", `name,sequence\np,A*T*${OLIGOS[1]}`, [`AT${OLIGOS[1]}`], /stars.*left out/],
  ["a stop within protein", `>a\nMKV*${PROTEIN}`, [`MKV*${PROTEIN}`], /stars.*kept/],
  ["an empty first column", "\tname\tsequence\n\ta\tACGT\n\tb\tACGA", TWO, /column/],
  [
    "a spreadsheet's title",
    `Primers,,\n,,\nname,fwd,rev\nV4,${PRIMERS.join()}\n,,`,
    PRIMERS,
    /Lines 1 to 2/,
  ],
  ["a Markdown table", "| name | sequence |\n|---|---|\n| a | ACGT |\n| b | ACGA |", TWO, /column/],
  ["an odd cell", `id,seq\na,see Ann's list\nb,${DNA}\nc,ACGT`, ["", DNA, "ACGT"], /Line 2 is not/],
  ["a word in a cell", `id,seq\na,${DNA}\nb,ordered`, [DNA, "ORDERED"], /Line 3 is unlike/],
  [
    "very degenerate primers",
    "name,F,R\nV4,RTGYCAGCMGCB,GGACTACAAGGG",
    ["RTGYCAGCMGCB", PRIMERS[1]],
    /2 and 3/,
  ],
  ["cells quoted in part", 'name, sequence\n"a; b", "ACGT"\n"c", "ACGA"', TWO, /column/],
  [
    "an odd first cell",
    `id,insert\na,see Ann's list\nb,${DNA}\nc,ACGT`,
    ["", DNA, "ACGT"],
    /Line 2/,
  ],
  ["a word beside residues", `>a\n${DNA}\n${BASES} mouse`, [DNA], /Line 3 is not/],
  ["a line below a sheet", "id,seq\na,ACGT\nb,ACGA\nOrdered in May", TWO, /Line 4.*skipped/],
  ...["F".repeat(25), "FFFF:".repeat(5), "AAAAAEEEEE".padEnd(25, "E"), "CCCCC".padEnd(25, "G")].map(
    (scores) => [
      `the quality scores ${scores}`,
      `r1\t${READ_OF_25}\t${scores}`,
      [READ_OF_25],
      /column/,
    ],
  ),

  ...[
    "Sequence unavailable",
    "No UTR is annotated",
    "N/A",
    "none",
    "retrieval failed",
    "(withdrawn by its author)",
  ].flatMap((words) => [
    [`“${words}” last`, `>a\n${BASES}\n>b\n${words}`, [BASES, ""], /no residues in “b”.*Line 4/],
    [`“${words}” first`, `>a\n${words}\n>b\n${BASES}`, ["", BASES], /no residues in “a”.*Line 2/],
  ]),
  ["a word for a record", `>a\n${BASES}\n>b\nObsolete`, [BASES, "OBSOLETE"], /Line 4 is unlike/],
  ["a protein that ends in NA", `>a\n${PROTEIN}\nNA`, [`${PROTEIN}NA`], /Header/],
  [
    "odd lines within a record",
    `>a\n${DNA}\nPage 1 of 2\n${DNA}\nPage 2 of 2`,
    [DNA + DNA],
    /Line 3 is not.*line 5/,
  ],
  ["a lost >", ">seq1\nACGT\nseq2\nACGA", TWO, /Line 3.*FASTA header without its >/],
  [
    "unknown residues",
    ">a\n???ACGTACGT\n>b\nACGTACGTACG",
    ["???ACGTACGT", "ACGTACGTACG"],
    /Line 2 has “\?”/,
  ],
  ...[
    ["```", "```"],
    ["```fasta", "```"],
    ["~~~text", "~~~"],
    ['"""', '"""'],
    ["<pre>", "</pre>"],
  ].map(([open, close]) => [
    `FASTA within ${open}`,
    `${open}\n>a\nACGT\n>b\nACGA\n${close}`,
    TWO,
    /Line 1 was skipped/,
  ]),
  [
    "two fences among words",
    "Here:\n```\n>a\nACGT\n```\nand\n```\n>b\nACGA\n```\nEnjoy",
    TWO,
    /Line 5.*skipped/,
  ],
  ["FASTQ in a fence", "```\n@a\nACGT\n+\nIIII\n```", ["ACGT"], /quality/],
  ...["((((....))))", "((((....)))) ( -5.40)", "<<<<....>>>>"].map((line) => [
    `the structure ${line}`,
    `>a\nGGGGAAAACCCC\n${line}`,
    ["GGGGAAAACCCC"],
    /Line 3.*structure/,
  ]),
  ["PIR with two stars", ">P1;a\nlysozyme\nMKVL**", ["MKVL"], /final \*/],

  ...["Met Ala Leu", "Met-Ala-Leu", "MetAlaLeu", "MET ALA LEU", "1 Met Ala Leu"].map((line) => [
    `the codes ${line}`,
    `>a\n${line}`,
    ["METALALEU"],
    /Line 2 may be three-letter codes/,
  ]),
  [
    "a signature",
    `>a\n${BASES}\nThanks\nJohn`,
    [`${BASES}THANKSJOHN`],
    /Lines 3 and 4 are unlike the rest/,
  ],
  [
    "a signature under protein",
    `>a\n${PROTEIN.toLowerCase()}\nThanks\nJohn`,
    [`${PROTEIN}THANKSJOHN`],
    /Lines 3 and 4 are unlike the rest/,
  ],
  [
    "bases in a header",
    `>a ${BASES}ACGT\n${BASES}`,
    [BASES],
    /Line 1 is a header, but may hold residues/,
  ],
  ["protein in a header", `>a\nMKVL\n>b\t${PROTEIN}`, ["MKVL", ""], /Line 3.*may hold residues/],

  ["protein under a ruler", "        10         20\nMALWMRLLPL LALLALWGPD", [INSULIN], /numbers/],
  ["one block under a ruler", "        10\nMALWMRLLPL", ["MALWMRLLPL"], /numbers/],
  [
    "protein under two rulers",
    "        10         20\nMALWMRLLPL LALLALWGPD\n\n        30\nPAAAF",
    [`${INSULIN}PAAAF`],
    /numbers/,
  ],
  ["bases under a ruler with ticks", `10 20\n....|....|....|....|\n${DNA}`, [DNA], /numbers/],

  ["a quoted cell with separators and a line end", QUOTED, [X, Y], /Line 3 goes on with a quoted/],
  [
    "that cell in a sheet that is not valid",
    `${QUOTED}\nOrdered in May`,
    [X, Y],
    /Line 5 is in no/,
  ],
  [
    "more commas than semicolons",
    `name;sequence;note\np1;${X};a, b, c, d, e\np2;${Y};f, g, h, i, j`,
    [X, Y],
    /column 2/,
  ],
  [
    "more commas than tabs, with no headings",
    `p1\t${X}\ta, b, c, d\np2\t${Y}\tf, g, h, i`,
    [X, Y],
    /column 2/,
  ],
  [
    "more semicolons than commas",
    `name,sequence,tags\np1,${X},a;b;c;d;e\np2,${Y},f;g;h;i;j`,
    [X, Y],
    /column 2/,
  ],
  ["a declared separator", `sep=,\np1,${X}\np2,${Y}`, [X, Y], /Line 1 was skipped/],
  [
    "a declared separator above headings",
    `"sep=;"\nid;seq\np1;${X}\np2;${Y}`,
    [X, Y],
    /Line 1 was skipped/,
  ],
  ["a masked base", ">g1\nGATTACACATCACxTTGA", ["GATTACACATCACXTTGA"], /./],
  ["each base's chemistry", ">g1\nrGrArUrUrCrCrGrA", ["GAUUCCGA"], /Line 2 .*chemistry.*left out/],
  [
    "chemistry and bonds in a sheet",
    "name,sequence\ng1,mG*mA*rUrUfCfC*mG*mA",
    ["GAUUCCGA"],
    /chemistry/,
  ],
  [
    "one base's chemistry",
    `>p\n${X}rAGGCC`,
    [`${X}RAGGCC`],
    /Line 2 .*chemistry.*read as residues/,
  ],
  [
    "a code inside a sequence",
    "name,sequence\np1,GATTCCG/iMe-dC/ACTGTTAGCCAA",
    ["GATTCCGACTGTTAGCCAA"],
    /Line 2 has “\/iMe-dC\/” after residue 7. A code inside a sequence may stand for a base/,
  ],
  [
    "codes inside a sequence and at its ends",
    `name,sequence\np1,FAM-${X}-ZEN-AC[dU]GT/3IABkFQ/`,
    [`${X}ACGT`],
    /“FAM” and “\/3IABkFQ\/”.*“ZEN” after residue 20.*“\[dU\]” after residue 22/,
  ],
  ["a digit in the last line", ">a\nACGTTGCAAC\nGT2", ["ACGTTGCAACGT"], /Line 3 has a digit/],
  [
    "a digit in a record's last line",
    ">a\nMKVLWLYHHQ\nK2L\n\n>b\nMKVL",
    ["MKVLWLYHHQKL", "MKVL"],
    /Line 3 has a digit/,
  ],
  ["a primer in threes", "5'-AAA CTG GGA TTA GAT ACC-3'", ["AAACTGGGATTAGATACC"], /5′ and 3′/],
  ["a primer in uneven groups", "5'-AA CTGG GAT-3'", ["AACTGGGAT"], /5′ and 3′/],
  [
    "GenBank that is shorter than it says",
    GENBANK.replace("8 bp", "2815 bp"),
    ["GATCCTCC"],
    /declares 2,815 residues but holds 8/,
  ],
  [
    "Clustal whose rows are spelt unlike each other",
    "CLUSTAL W\n\np1  GATRDCGT---DGTADACAGTRAD\np2  GATRDCGTARCDGTRDR--GTRRD\n",
    ["GATRDCGTDGTADACAGTRAD", "GATRDCGTARCDGTRDRGTRRD"],
    /Gaps and dashes were left out.$/,
  ],
  ["a name as the last line", ">a\nACGTTGCAAC\nseq2", ["ACGTTGCAAC"], /Line 3 is not a sequence/],
];

/** A name, an input that stays text, and what a note must say of it. */
export const KEPT = [
  ["a title with no >", "sequence\nACGTACGTACGTAA\nTTGGCCAATTGGCC", /title, but has no >/],
  ["two short sequences", "GATTACA\nGCATGCU", /or several/],
  ["sequences set apart", `${DNA}\n\n${DNA}`, /or several/],
  ["two strands", "5'-ACGTACGTAA-3'\n5'-TTGGCCAATTGC-3'", /or several/],
  ["named lines", `Human ${DNA}\nMouse ${DNA}`, /has no >/],
  ["mail with a primer", "Hi Ann,\nhere it is, ACGTACGTACGTAA\nthanks, Bob", /sheet.*line 3/],
  ["a long word", "thequickbrownfoxjumpsoverthelazydog\nhello", /may be words/],
  ["PHYLIP", " 2 8\nalpha     ACGTACGT\nbeta      ACGTACGA", /PHYLIP/],
  ["GFA", `H\tVN:Z:1.0\n${GFA}`, /GFA.*as FASTA/],
  ["GFA with no header", GFA, /GFA.*as FASTA/],
  ["NEXUS", "#NEXUS\nbegin data;\nmatrix\na ACGT\n;\nend;", /NEXUS/],
  ["MSF", "PileUp\n\n x.msf  MSF: 4  Type: N  Check: 1 ..\n//\na ACGT", /MSF/],
  ["SAM", "@HD\tVN:1.6\nr\t0\tx\t1\t60\t4M\t*\t0\t0\tACGTACGTACGTACGT\t*", /SAM/],
  ["SAM with no header", "r\t0\tx\t1\t60\t4M\t*\t0\t0\tACGTACGTACGTACGT\t*", /SAM/],
  ["FASTQ with spaces", "@r\nACGT ACG\n+\nIIII III", /FASTQ.*line 2/],
  ["FASTQ with no +", "@r\nACGT\n5555\n@s\nACGT\n+\nIIII", /FASTQ/],
  ["FASTQ with no @", "r\nACGT\n+\nIIII\n@s\nACGT\n+\nIIII", /FASTQ/],
  ["GenBank cut short", "LOCUS       X1   8 bp\nDEFINITION  A test.", /GenBank/],
  ["GenBank with no LOCUS", GENBANK.replace(/.*\n/, "").trimEnd(), /GenBank/],
  ["short words of bases", "cat\ntag\nact", /wrapped sequence/],
  ["bases only in headers", `>a ${DNA}\n>b ${DNA}`, /header may hold/],
  ["PDB", `HEADER    HORMONE\nTITLE     INSULIN\n${ATOM}`, /PDB.*as FASTA/],
  ["PDB with atoms only", `${ATOM}\nEND`, /PDB.*as FASTA/],
  ["mmCIF", `data_1ABC\n#\n_entry.id 1ABC\nloop_\n${ATOM}`, /mmCIF.*as FASTA/],
  ["FASTA saved as HTML", `<!DOCTYPE html>\n<body><pre>&gt;a\n${BASES}\n</pre>`, /HTML.*as FASTA/],
  ["protein saved as HTML", `<html><body><p>${PROTEIN}</p></body></html>`, /HTML.*as FASTA/],
  ["GenBank saved as HTML", `<html><pre>ORIGIN\n 1 ${"gatcctccat ".repeat(6)}</pre>`, /HTML/],
];

/** A name, and an input that stays text with no note. */
export const TEXT = [
  ["a quote", "> A quoted line.\n\nMore text, here."],
  ["a quote and one word", "> Are you coming?\nYES"],
  ["a quote with no space", "Ann wrote:\n>are you coming\nyes"],
  ["a quote above a heading", "> Note\n\nCHILDREN\nThey must be with an adult at all times."],
  ["a diff", "@@ -1 +1 @@\n-a\n+b"],
  ["a diff of FASTA", `--- a/x.fa\n+++ b/x.fa\n@@ -1,2 +1,2 @@\n >a\n-${BASES}\n+${BASES}A`],
  ["a mention and a vote", "@ann\nagreed\n+1"],
  ["a decorator", "@property\npass"],
  ["a Python prompt", ">>> s\nACGT"],
  ["a Python prompt and a long answer", `>>> s\n${DNA}`],
  ["a child selector", "ul\n> li {\n  color: red;\n}"],
  ["two numbers and a sentence", "10 20\nThis is a TEST of it"],
  ["a table of numbers", "a\t1\t2\t3\t4\t5\nb\t6\t7\t8\t9\t10"],
  ["a table of sizes", "S\t10\tred\nL\t12\tblue"],
  ["a sheet of words", "id,name,city\n1,Ann,Leeds\n2,Bob,York"],
  ["a sheet with sequence numbers", "name,sequence\nopen,1\nclose,2"],
  ["a sentence on Clustal", "CLUSTAL is a program for alignment.\nIt is old."],
  ["a sentence on a locus", "LOCUS of control is a term in psychology."],
  ["a web page", `<!doctype html>\n<p\n>Try <code>${BASES}</code></p>`],
  ["a document that shows FASTA", `${PROSE}\`\`\`\n>a\n${DNA}\n\`\`\``],
  ["a document that opens with FASTA", `\`\`\`\n>a\n${DNA}\n\`\`\`\n${PROSE}The end.`],
  ["a document that shows a cut FASTQ", `${PROSE}@a\nACGT\n+\nII`],
  ["a document that shows a sheet", `${PROSE}name,sequence\na,${DNA}`],
  ["a document that shows PDB", `${PROSE}${ATOM}`],
  ["code with a sequence", `const primers = [\n  "${DNA}",\n  "${BASES}",\n];`],
];

/** An encoding, a text, and its bytes with no byte-order mark. */
export const LEGACY_TEXTS = [
  ["Windows-1252", "Café au lait, 5 €", "436166e9206175206c6169742c20352080"],
  ["Windows-1251", "Съешь ещё этих булок", "d1fae5f8fc20e5f9b820fdf2e8f520e1f3ebeeea"],
  ["KOI8-R", "Привет, мир", "f0d2c9d7c5d42c20cdc9d2"],
  ["Windows-1250", "Zażółć gęślą jaźń", "5a61bff3b3e62067ea9c6cb9206a619ff1"],
  ["Big5", "今天天氣很好", "a4b5a4d1a4d1aef0abdca66e"],
  ["GBK", "今天天气很好", "bdf1ccecccecc6f8badcbac3"],
  ["EUC-KR", "안녕하세요", "bec8b3e7c7cfbcbcbfe4"],
  ["Shift_JIS", "日本語の文章", "93fa967b8cea82cc95b68fcd"],
  [
    "UTF-16LE",
    "一丁目の店です。一つください",
    "004e014eee766e30975e673059300230004e64304f30603055304430",
  ],
  ["UTF-16BE", "plain words", "0070006c00610069006e00200077006f007200640073"],
].map(([encoding, text, hex]) => [encoding, text, Buffer.from(hex, "hex")]);

export const texts = ({ records }) => records.map(({ text }) => text);

/** Code, markup, tables and prose, by file name. None of it is a sequence. */
export const ORDINARY = JSON.parse(readFileSync("tests/data/ordinary-texts.json", "utf8"));
