//! Bits that count their ones in O(1), at two bits of memory a bit.

use super::Tape;

#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Word {
    bits: u32,
    ones_before: u32,
}

#[derive(Clone, Debug)]
pub(crate) struct RankBits(Tape<Word>);

impl RankBits {
    pub(crate) fn new(length: usize, ones: impl Iterator<Item = usize>) -> RankBits {
        let mut words = vec![Word::default(); length / 32 + 1];
        for index in ones {
            words[index / 32].bits |= 1 << (index % 32);
        }
        let mut total = 0;
        for word in &mut words {
            word.ones_before = total;
            total += word.bits.count_ones();
        }
        RankBits(words.into())
    }

    /// Sets a bit of the last word.
    pub(crate) fn set(&mut self, index: usize) {
        self.0[index / 32].bits |= 1 << (index % 32);
    }

    /// Adds 32 zeros.
    pub(crate) fn grow(&mut self) {
        let last = self.0[self.0.len() - 1];
        self.0.push(Word { bits: 0, ones_before: last.ones_before + last.bits.count_ones() });
    }

    /// A function from `end` to the number of ones before it. Loops keep one, so that the slice
    /// is resolved once.
    #[inline(always)]
    pub(crate) fn counter(&self) -> impl Fn(usize) -> usize {
        let words = &*self.0;
        move |end| {
            let word = words[end / 32];
            (word.ones_before + (word.bits & !(u32::MAX << (end % 32))).count_ones()) as usize
        }
    }
}
