//! The wires of a display, and their levels at one moment.

use std::fmt;

#[derive(Clone, Copy, PartialEq)]
pub enum Role {
    /// The chip select of the master, 0, or of a slave, 1 to 7.
    Cs(u8),
    /// A line of a parallel bus, 0 to 7.
    D(u8),
    Reset,
    Clock,
    Data,
    /// Data from the chip, on a wire of its own.
    Sdo,
    A0,
    Wr,
    Rd,
    Rw,
    E,
    /// The switches of an AiP16C23's two supplies.
    Vdd,
    Vlcd,
}

impl Role {
    pub const COUNT: usize = 27;

    pub fn index(self) -> usize {
        match self {
            Self::Cs(chip) => usize::from(chip),
            Self::D(line) => 8 + usize::from(line),
            Self::Reset => 16,
            Self::Clock => 17,
            Self::Data => 18,
            Self::Sdo => 19,
            Self::A0 => 20,
            Self::Wr => 21,
            Self::Rd => 22,
            Self::Rw => 23,
            Self::E => 24,
            Self::Vdd => 25,
            Self::Vlcd => 26,
        }
    }

    /// Whether a board that has power keeps the wire high between transfers, on any serial bus.
    pub fn is_active_low(self) -> bool {
        matches!(self, Self::Cs(_) | Self::Reset | Self::Wr | Self::Rd)
    }
}

/// The name after `--wire`, which is also that of the wire on a model's board.
impl fmt::Display for Role {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Cs(chip @ 1..) => return write!(f, "cs{chip}"),
            Self::D(line) => return write!(f, "d{line}"),
            Self::Cs(0) => "cs",
            Self::Reset => "rst",
            Self::Clock => "sck",
            Self::Data => "sda",
            Self::Sdo => "sdo",
            Self::A0 => "a0",
            Self::Wr => "wr",
            Self::Rd => "rd",
            Self::Rw => "rw",
            Self::E => "e",
            Self::Vdd => "vdd",
            Self::Vlcd => "vlcd",
        })
    }
}

#[derive(Clone, Copy)]
pub struct Levels(u32);

impl Levels {
    /// What wires that were not recorded are taken to do: the one chip is selected, out of reset,
    /// and never read.
    pub fn unrecorded() -> Self {
        let high = (1..8).map(Role::Cs).chain([Role::Reset, Role::Rd, Role::Sdo]);
        Self(high.fold(0, |levels, role| levels | 1 << role.index()))
    }

    pub fn is_high(self, role: Role) -> bool {
        self.0 >> role.index() & 1 != 0
    }

    pub fn set(&mut self, role: Role, high: bool) {
        self.0 = self.0 & !(1 << role.index()) | u32::from(high) << role.index();
    }

    pub fn selects_a_chip(self) -> bool {
        self.0 & 0xFF != 0xFF
    }

    /// Whether a parallel bus is in the middle of a read or a write.
    pub fn is_strobing(self, has_enable: bool) -> bool {
        let is_low = |role| !self.is_high(role);
        self.selects_a_chip()
            && if has_enable { self.is_high(Role::E) } else { is_low(Role::Wr) || is_low(Role::Rd) }
    }

    pub fn is_reading(self) -> bool {
        self.is_high(Role::Rw) || !self.is_high(Role::Rd)
    }

    /// The lines of a parallel bus.
    pub fn byte(self) -> u8 {
        (self.0 >> 8) as u8
    }
}
