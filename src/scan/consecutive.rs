//! K's scan, in O(Δ) (Theorem 3.7).
//!
//! A line changes only if every line from it to the next match holds a pivot (Lemmas 3.2 and
//! 3.6), so B is read only where there are pivots.

use super::{Chart, Scan};
use crate::store::Line;
use crate::{Event, Matrix, Observer, Pivot, Reason, Step, kernel};

/// Adds `symbol` to A. The line holds (column, row) for an append and (−row, −column) for a
/// prepend. Returns the value that left it, if any; `exit` says what that becomes.
pub(crate) fn step(
    line: &mut Line,
    step: Step,
    b: &[u32],
    symbol: u32,
    exit: &dyn Fn(i32) -> Option<Pivot>,
    observer: Option<&mut dyn Observer>,
) -> Option<i32> {
    let Some(observer) = observer else {
        return kernel::consecutive(line, step.prepends(), b, symbol);
    };
    let n = b.len() as i32;
    let pivot = &|position: i32, value: i32| match step.prepends() {
        true => Pivot::new(Matrix::K, -position, -value),
        false => Pivot::new(Matrix::K, value, position),
    };
    let span = if step.prepends() { (-n, -1) } else { (1, n) };
    let chart = Chart { step, matrix: Matrix::K, span, pivot, exit };
    Scan { line, chart, observer }.consecutive(b, symbol)
}

impl Scan<'_> {
    fn consecutive(&mut self, b: &[u32], symbol: u32) -> Option<i32> {
        let mut left = None;
        let mut end = self.line.len();
        while end > 0 {
            let positions = &self.line.positions;
            let start = (1..end).rfind(|&t| positions[t - 1] + 1 != positions[t]).unwrap_or(0);
            let (high, low) = (positions[end - 1], positions[start]);
            self.observer.work(end - start);
            self.block(high, low, end - start);

            for index in (start..end).rev() {
                self.forward(index);
                let line = self.line_at(self.line.positions[index]);
                self.observer.work(1);
                if b[line as usize - 1] == symbol {
                    self.observer.event(Event::Match { line });
                    let landing = self.line.positions[end - 1] + 1;
                    let landing = (landing <= self.chart.span.1).then_some(landing);
                    left =
                        self.backward(index..end, landing, |value, carry| value < carry).or(left);
                    end = index;
                }
            }
            if end > start {
                let (first, last) = (self.line_at(self.line.positions[end - 1]), self.line_at(low));
                let reason = if low == self.chart.span.0 { Reason::NoMatch } else { Reason::Gap };
                self.observer.event(Event::Abandon { first, last, reason });
            }
            end = start;
        }
        left
    }
}
