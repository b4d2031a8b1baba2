//! The leftmost longest path: Hirschberg's halving, taking the first crossing every time.

use super::sweep::{Graph, Halving, Part, STRIP};

pub(super) struct LeftEdge {
    /// For each level, the first column that a longest path can reach on it.
    pub(super) columns: Vec<u32>,
    parts: Vec<Part>,
    halving: Option<Halving>,
}

impl LeftEdge {
    pub(super) fn new(whole: Part) -> LeftEdge {
        LeftEdge { columns: vec![0; whole.rows.len() + 1], parts: vec![whole], halving: None }
    }

    /// Does a little work, and says how much. With none left, it gives `None`.
    pub(super) fn proceed(&mut self, graph: &mut Graph) -> Option<usize> {
        if let Some(halving) = &mut self.halving {
            if let Some(work) = halving.proceed(graph) {
                return Some(work);
            }
            let first = halving.crossings().next().expect("some longest path crosses every row");
            self.parts.extend(halving.split(first));
            self.halving = None;
        }
        let part = self.parts.pop()?;
        let work = part.columns.len() + STRIP;
        if part.rows.len() <= STRIP {
            self.trace_back(graph, &part);
        } else {
            self.halving = Some(Halving::new(part));
        }
        Some(work)
    }

    /// In a part of one strip, goes back from the far corner, and left whenever that costs nothing.
    fn trace_back(&mut self, graph: &mut Graph, part: &Part) {
        let states = graph.states(part);
        let mut j = part.columns.len();
        for i in (1..=part.rows.len()).rev() {
            let score = |j: usize| (!states[j] << (STRIP - i)).count_ones();
            while j > 0 && score(j - 1) == score(j) {
                j -= 1;
            }
            let (level, column) = (part.rows.start + i, part.columns.start + j);
            self.columns[level] = column as u32;
            j -= usize::from(j > 0 && graph.down[level - 1] == graph.across[column - 1]);
        }
    }
}
