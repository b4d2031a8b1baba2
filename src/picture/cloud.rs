//! One matrix's pivots at one moment, cut down to what a window can show.

/// How indices along one side of a window become pixels.
#[derive(Clone, Copy)]
pub(crate) struct Scale {
    /// The index at the window's near edge.
    pub(crate) start: f32,
    pub(crate) pixels_a_cell: f32,
    /// The window's length in pixels.
    pub(crate) extent: usize,
}

impl Scale {
    #[inline(always)]
    pub(crate) fn pixel(self, index: u32) -> Option<usize> {
        let pixel = (index as f32 - self.start) * self.pixels_a_cell;
        (pixel >= 0.0 && pixel < self.extent as f32).then_some(pixel as usize)
    }
}

/// A set of cells, each as its row and column.
#[derive(Default)]
pub(crate) struct Cloud(pub(crate) Vec<[u32; 2]>);

impl Cloud {
    /// The cells within the bounds, which are inclusive.
    pub(crate) fn within(&self, [top, bottom]: [u32; 2], [left, right]: [u32; 2]) -> Vec<[u32; 2]> {
        let shows = |&[row, column]: &[u32; 2]| {
            top <= row && row <= bottom && left <= column && column <= right
        };
        self.0.iter().copied().filter(shows).collect()
    }

    /// The cells whose row (`axis` 0) or column (1) is one of `lines`.
    pub(crate) fn on(&self, axis: usize, lines: &[u32]) -> Vec<[u32; 2]> {
        let mut wanted = vec![false; lines.iter().max().map_or(0, |&last| last as usize + 1)];
        lines.iter().for_each(|&line| wanted[line as usize] = true);
        let is_wanted = |cell: &[u32; 2]| wanted.get(cell[axis] as usize) == Some(&true);
        self.0.iter().copied().filter(is_wanted).collect()
    }

    /// The pixels that hold a cell, as runs along rows: x, y and length.
    pub(crate) fn pixels(&self, down: Scale, across: Scale) -> Vec<[u32; 3]> {
        let mut taken = vec![false; down.extent * across.extent];
        for &[row, column] in &self.0 {
            if let (Some(y), Some(x)) = (down.pixel(row), across.pixel(column)) {
                taken[y * across.extent + x] = true;
            }
        }
        let mut runs: Vec<[u32; 3]> = Vec::new();
        for (pixel, _) in taken.iter().enumerate().filter(|(_, taken)| **taken) {
            let (x, y) = ((pixel % across.extent) as u32, (pixel / across.extent) as u32);
            match runs.last_mut() {
                Some([left, top, length]) if *top == y && *left + *length == x => *length += 1,
                _ => runs.push([x, y, 1]),
            }
        }
        runs
    }
}
