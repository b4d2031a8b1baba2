//! The backward scan over one run, which every structure shares.

use super::{Hand, Part, Scan, Task};
use crate::Event;
use crate::store::Position;
use std::ops::Range;

impl Scan<'_> {
    /// Picks up the run's first pivot, trades it for each that beats it, and sets the last one
    /// down at `landing`. With no landing the run is at the line's end, and that pivot leaves.
    ///
    /// A pivot is its index in P. In P′ the run's first place is empty and the landing is taken, so
    /// each entry shifts down by one.
    pub(super) fn backward(&mut self, run: Range<usize>, landing: Option<Position>) {
        let task = self.task;
        let Task { line, chart, rule } = task;
        let (positions, values) = (&line.positions[..], &line.values[..]);
        let pivot = |index: usize| task.pivot(index);

        let mut carried = run.start;
        for index in run.clone() {
            let (position, held) = (positions[index], carried);
            if rule.trades(values[held], values[index]) {
                carried = index;
            }
            self.begin(if carried == held { Part::Visit } else { Part::Swap });
            self.report(|| Event::Backward { pivot: pivot(index), carried: pivot(carried) });
            self.hold(Some(Hand {
                visited: index,
                carried,
                traded: (carried != held).then_some(held),
            }));

            // Lemmas 3.4 and 4.5: where the step index changes, one pivot goes and one appears.
            if carried == index {
                self.report_density(position, values[index], -1);
            }
            if carried != held {
                self.report_move(held, position);
                self.hold(Some(Hand { visited: index, carried, traded: None }));
            }
            if index > run.start {
                let stays = if carried == index { held } else { index };
                self.revise(index - 1, position, values[stays]);
            }

            let next = if index + 1 < run.end { Some(positions[index + 1]) } else { landing };
            let reach = next.map_or(chart.highest, |next| next - 1);
            self.report_steps(position, reach, values[carried]);
        }
        self.work += run.len();

        self.begin(Part::Other);
        if let Some(position) = landing {
            self.report_move(carried, position);
            self.hold(None);
            self.revise(run.end - 1, position, values[carried]);
            return;
        }
        // Lemmas 5.1 and 5.2: what leaves one matrix enters the other, if that is kept.
        self.report(|| match (chart.exit)(values[carried]) {
            Some(to) => Event::Transfer { from: pivot(carried), to },
            None => Event::Drop { pivot: pivot(carried) },
        });
        self.hold(None);
        self.left = Some(values[carried]);
        if let Some(line) = &mut self.revised {
            line.truncate(run.end - 1);
        }
    }
}
