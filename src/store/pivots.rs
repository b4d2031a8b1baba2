//! The pivot list, and turning it from one direction to the other without a sort.

use super::Tape;
use super::turn::turn;
use crate::Step;

/// Where a pivot is along a scan: its column in an append, its row negated in a prepend.
pub(crate) type Position = i32;

/// Where a pivot is across a scan, which is what the scan carries: its row in an append, its
/// column negated in a prepend.
pub(crate) type Value = i32;

/// Pivots in the order in which a scan carries a value along them.
///
/// Positions ascend. The paper's list P is this one reversed.
#[derive(Clone, Debug)]
pub struct Line {
    pub(crate) positions: Tape<Position>,
    pub(crate) values: Tape<Value>,
}

impl Line {
    /// Makes a line from `length` pairs of position and value.
    pub(crate) fn collect(length: usize, pivots: impl Iterator<Item = (Position, Value)>) -> Line {
        let (mut positions, mut values) = (vec![0; length], vec![0; length]);
        for (index, pivot) in pivots.enumerate() {
            (positions[index], values[index]) = pivot;
        }
        Line { positions: positions.into(), values: values.into() }
    }

    pub(crate) fn len(&self) -> usize {
        self.positions.len()
    }

    #[inline]
    pub(crate) fn push(&mut self, position: Position, value: Value) {
        self.positions.push(position);
        self.values.push(value);
    }

    /// Adds a pivot at a position that has none.
    pub(crate) fn insert(&mut self, position: Position, value: Value) {
        let index = self.positions.partition_point(|&other| other < position);
        self.positions.insert(index, position);
        self.values.insert(index, value);
    }

    #[inline]
    pub(crate) fn truncate(&mut self, length: usize) {
        self.positions.truncate(length);
        self.values.truncate(length);
    }

    pub(crate) fn iter(&self) -> impl Iterator<Item = (Position, Value)> {
        self.positions.iter().copied().zip(self.values.iter().copied())
    }
}

/// What a line's positions are: columns for an append, rows for a prepend.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Axis {
    Rows,
    Columns,
}

impl Axis {
    pub(crate) fn of(step: Step) -> Axis {
        if step.prepends() { Axis::Rows } else { Axis::Columns }
    }
}

/// A line that can be turned: each (position, value) becomes (−value, −position).
#[derive(Clone, Debug)]
pub(crate) struct PivotStore {
    pub(crate) line: Line,
    axis: Axis,
    /// The positions after a turn. A scan only permutes values, so this stays sorted for free.
    turned_positions: Tape<i32>,
    /// The values after a turn, known until the first step. With them, a structure used from
    /// either one end never allocates BA.
    turned_values: Option<Tape<i32>>,
    /// The paper's auxiliary array. Only cells just written are read, so it is never cleared.
    ba: Vec<i32>,
}

impl PivotStore {
    /// Makes a store from a line along columns, whose values are rows of at most `rows`.
    pub(crate) fn new(line: Line, rows: usize) -> PivotStore {
        let mut by_row = vec![0; rows + 1];
        line.iter().for_each(|(position, row)| by_row[row as usize] = position);
        let occupied = (1..=rows).rev().filter(|&row| by_row[row] != 0);
        let turned = Line::collect(line.len(), occupied.map(|row| (-(row as i32), -by_row[row])));
        PivotStore {
            line,
            axis: Axis::Columns,
            turned_positions: turned.positions,
            turned_values: Some(turned.values),
            ba: Vec::new(),
        }
    }

    /// Each pivot as it would stand in a line along columns.
    pub(crate) fn by_columns(&self) -> impl Iterator<Item = (Position, Value)> {
        let turned = self.axis == Axis::Rows;
        self.line.iter().map(move |(p, v)| if turned { (-v, -p) } else { (p, v) })
    }

    /// Lays the line along `axis`, in time linear in the pivots. No index exceeds `extent`. If the
    /// turn went through the array BA, it returns the number of pivots, for the trace to report.
    pub(crate) fn face(&mut self, axis: Axis, extent: usize) -> Option<usize> {
        let turned_values = self.turned_values.take();
        if axis == self.axis {
            return None;
        }
        self.axis = axis;
        if let Some(values) = turned_values {
            std::mem::swap(&mut self.line.positions, &mut self.turned_positions);
            self.line.values = values;
            return None;
        }
        if self.ba.len() <= extent {
            self.ba = vec![0; extent + extent / 8 + 1];
        }
        let Line { positions, values } = &mut self.line;
        turn(positions, values, &self.turned_positions, &mut self.ba);
        std::mem::swap(positions, &mut self.turned_positions);
        Some(self.line.len())
    }

    /// Records that a value greater than all others joined the line.
    pub(crate) fn joined(&mut self, value: Value) {
        self.turned_positions.push_front(-value);
    }

    /// Records that a value left the line.
    pub(crate) fn left(&mut self, value: Value) {
        let index = self.turned_positions.partition_point(|&position| position < -value);
        self.turned_positions.remove(index);
    }
}
