//! What the chip remembers from one memory cycle to the next, besides the cursor.

use fastrand::Rng;

/// The first byte of a two-byte code, waiting for the second.
#[derive(Clone, Copy, Debug)]
pub(super) struct FirstByte {
    pub byte: u8,
    /// Whether the cursor has been set since it came.
    pub is_left_behind: bool,
}

#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Pointer {
    pub first_byte: Option<FirstByte>,
    /// A text byte was lost or left behind, which has been reported. The bytes after it pair up wrongly.
    pub are_codes_shifted: bool,
    /// The axes that have not been set since a graphics write ran off the end of a row.
    pub wrapped: u8,
    /// How many bytes of the character cell at the cursor have been read.
    pub cell_byte: usize,
    /// What the last read fetched.
    pub fetched: u8,
}

impl Pointer {
    pub const X: u8 = 1;
    pub const Y: u8 = 2;

    pub fn noise(noise: &mut Rng) -> Self {
        let first_byte = FirstByte { byte: noise.u8(0x80..), is_left_behind: false };
        let first_byte = noise.bool().then_some(first_byte);
        Self { first_byte, cell_byte: noise.usize(..8), ..Self::default() }
    }

    pub fn cursor_written(&mut self, axes: u8) {
        self.wrapped &= !axes;
        self.cell_byte = 0;
        match &mut self.first_byte {
            Some(first) => first.is_left_behind = true,
            None => self.are_codes_shifted = false,
        }
    }

    pub fn mode_written(&mut self, keeps_first_byte: bool) {
        self.cell_byte = 0;
        if !keeps_first_byte {
            (self.first_byte, self.are_codes_shifted) = (None, false);
        }
    }
}
