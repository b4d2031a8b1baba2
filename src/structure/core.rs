//! What each structure supplies, and the one step that is made of it.

use crate::comb::{Combed, Combing, Margins, Middle, Strands};
use crate::error::{check_cells, check_range};
use crate::scan::{Matches, Outcome, Scan, Task};
use crate::store::{Line, MatchIndex, Strings, Value};
use crate::{Error, Event, Matrix, Observer, Step, Structure};

/// The most symbols that are added one by one. More are combed as a strip, which costs O(m + n)
/// extra.
pub(crate) const LONGEST_STEPPED_EXTENSION: usize = 32;

/// The observer of a scan that nobody watches.
struct Unobserved;

impl Observer for Unobserved {}

/// What each structure supplies. It cannot be named outside the crate, which seals
/// [`crate::AllScores`].
#[doc(hidden)]
pub trait Core {
    fn assemble(strings: Strings, strands: &Strands) -> Self
    where
        Self: Sized;

    /// Does a few milliseconds of the indexing that follows `assemble`. True when none is left.
    fn prepare(&mut self) -> bool {
        true
    }

    fn kind(&self) -> Structure;

    fn whole_score(&self) -> usize;

    fn strings(&self) -> &Strings;

    /// What removals work from. There is none until the first.
    fn middle(&mut self) -> &mut Option<Box<Middle>>;

    /// Visits the row and column of each pivot, in any order.
    fn for_each_pivot(&self, matrix: Matrix, visit: &mut dyn FnMut(u32, u32));

    fn boxed_clone(&self) -> Box<dyn Core>;

    /// Puts the pivots in the order that `step` scans. If that went through the array BA, it
    /// returns the number of pivots, for the trace to report.
    fn face(&mut self, _step: Step) -> Option<usize> {
        None
    }

    /// The tables for the string that `step` scans, if its scan needs them.
    fn match_index(&self, _step: Step) -> Option<&MatchIndex> {
        None
    }

    /// Steps the pivots in place. Returns the value that left their line, if any.
    fn run_kernel(&mut self, step: Step, symbol: u32) -> Option<Value>;

    /// The pivots that `step` scans, and how to read them.
    fn task(&self, step: Step) -> Task;

    /// Takes P′ from a scan of that task.
    fn set_line(&mut self, step: Step, line: Line);

    /// Ends a step: adds the symbol, and deals with the value that left the line.
    fn settle(&mut self, step: Step, symbol: u32, left: Option<Value>);

    /// Takes a step that `check_step` allowed. Here alone is the choice between a scan and the
    /// kernel that stands in for it: the kernel, unless someone is watching or it lacks a table.
    fn take_step(&mut self, step: Step, symbol: u32, observer: Option<&mut dyn Observer>) {
        let turned = self.face(step);
        let has_kernel = self.match_index(step).is_none_or(|index| index.table(symbol).is_some());
        let left = match observer {
            None if has_kernel => self.run_kernel(step, symbol),
            None => self.run_scan(step, symbol, &mut Unobserved),
            Some(observer) => {
                if let Some(pivots) = turned {
                    observer.work(2 * pivots);
                    Event::turn(pivots).into_iter().for_each(|event| observer.event(event));
                }
                self.run_scan(step, symbol, observer)
            }
        };
        self.settle(step, symbol, left);
    }

    fn run_scan(&mut self, step: Step, symbol: u32, observer: &mut dyn Observer) -> Option<Value> {
        let scanned = self.strings().scanned_by(step);
        let matches = Matches { symbol, scanned, index: self.match_index(step) };
        let listener = &mut |_, event| observer.event(event);
        let Outcome { line, left, work } =
            Scan::new(&self.task(step), matches, listener).complete();
        observer.work(work);
        self.set_line(step, line);
        left
    }

    /// Checks that the structure holds the matrix, and the matrix the cell.
    fn check_cell(&self, matrix: Matrix, i: usize, j: usize) -> Result<(), Error> {
        let structure = self.kind();
        if !structure.matrices().contains(&matrix) {
            return Err(Error::MatrixNotHeld { structure, matrix });
        }
        let (rows, columns) = self.strings().extent(matrix);
        check_range("i", i, rows).and(check_range("j", j, columns))
    }

    /// The column of the pivot in each row from 1, or 0 for none.
    fn columns_by_row(&self, matrix: Matrix) -> Result<Vec<u32>, Error> {
        self.check_cell(matrix, 0, 0)?;
        let mut columns = vec![0; self.strings().extent(matrix).0];
        self.for_each_pivot(matrix, &mut |row, column| columns[row as usize - 1] = column);
        Ok(columns)
    }
}

impl dyn Core + '_ {
    /// The combing of just the strip that `symbols` add, at an end that `check_step` allowed.
    pub(crate) fn extension(&self, step: Step, symbols: &[u32]) -> Result<Combing, Error> {
        let strings = self.strings();
        check_cells(symbols.len() as u64 * strings.scanned_by(step).len() as u64)?;
        let (a, b) = (strings.a.to_vec(), strings.b.to_vec());
        let held = self.kind().matrices();
        let strands = Strands::known(a.len(), b.len(), held, &|matrix, visit| {
            self.for_each_pivot(matrix, visit);
        });
        let mut margins: Margins = [&[]; 4];
        margins[step as usize] = symbols;
        Ok(Combing::around(Combed { a, b, strands }, margins))
    }
}

pub(super) fn assembled<S: Core>(Combed { a, b, strands }: Combed) -> S {
    let mut structure = S::assemble(Strings::new(a, b), &strands);
    while !structure.prepare() {}
    structure
}
