//! The timing tables that the GPIO buses keep. Each chip crate's `timing` module has its own.

use super::Kind;

/// The minimum times of a [`Parallel`](super::Parallel) bus, in nanoseconds.
///
/// Data is set before the strobe and held while it idles, and a read samples at the strobe's end,
/// so the pulse widths also cover set-up, hold and access times.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct ParallelTiming {
    write: Pulse,
    read: Pulse,
    command_cycle_ns: u16,
    data_cycle_ns: u16,
    pub(super) setup_ns: u16,
}

/// How long a strobe is active, and then idle.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub(super) struct Pulse {
    pub active_ns: u16,
    pub idle_ns: u16,
}

impl ParallelTiming {
    /// A strobe that is active for `active_ns` and then idle for `idle_ns`.
    pub const fn new(active_ns: u16, idle_ns: u16) -> Self {
        let pulse = Pulse { active_ns, idle_ns };
        Self { write: pulse, read: pulse, command_cycle_ns: 0, data_cycle_ns: 0, setup_ns: 0 }
    }

    /// Gives reads a strobe of their own.
    #[must_use]
    pub const fn with_read_strobe_ns(self, active_ns: u16, idle_ns: u16) -> Self {
        Self { read: Pulse { active_ns, idle_ns }, ..self }
    }

    /// Sets the time from one strobe to the next, for commands and for data.
    #[must_use]
    pub const fn with_cycle_ns(self, command_cycle_ns: u16, data_cycle_ns: u16) -> Self {
        Self { command_cycle_ns, data_cycle_ns, ..self }
    }

    /// Sets the time from chip select, A0 and R/W to the first strobe.
    #[must_use]
    pub const fn with_setup_ns(self, setup_ns: u16) -> Self {
        Self { setup_ns, ..self }
    }

    /// Lengthens the write strobe by the time that open-drain data lines need to rise: about 1.6
    /// times their pull-up's resistance times their capacitance.
    #[must_use]
    pub const fn with_rise_ns(self, rise_ns: u16) -> Self {
        let active_ns = self.write.active_ns.saturating_add(rise_ns);
        Self { write: Pulse { active_ns, ..self.write }, ..self }
    }

    #[inline]
    pub(super) fn write_pulse(&self, kind: Kind) -> Pulse {
        self.stretch_to_cycle(self.write, kind)
    }

    pub(super) fn read_pulse(&self, kind: Kind) -> Pulse {
        self.stretch_to_cycle(self.read, kind)
    }

    #[inline]
    fn stretch_to_cycle(&self, pulse: Pulse, kind: Kind) -> Pulse {
        let cycle_ns = match kind {
            Kind::Command => self.command_cycle_ns,
            Kind::Data => self.data_cycle_ns,
        };
        Pulse { idle_ns: pulse.idle_ns.max(cycle_ns.saturating_sub(pulse.active_ns)), ..pulse }
    }
}

/// The minimum times of a [`Serial`](super::Serial) bus, in nanoseconds.
///
/// Data changes just after the falling edge, and chip select is one high phase away from the
/// clock and from its own last change, so the two phases also cover set-up and hold times.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct SerialTiming {
    pub(super) low_ns: u16,
    pub(super) high_ns: u16,
    access_ns: u16,
    gap_us: u16,
}

impl SerialTiming {
    /// A clock that is low for `low_ns` and high for `high_ns`.
    pub const fn new(low_ns: u16, high_ns: u16) -> Self {
        Self { low_ns, high_ns, access_ns: 0, gap_us: 0 }
    }

    /// Sets how long chip select stays low at least, however short the frame.
    #[must_use]
    pub const fn with_access_ns(self, access_ns: u16) -> Self {
        Self { access_ns, ..self }
    }

    /// Lengthens the clock's low phase by the time that an open-drain data line needs to rise: about
    /// 1.6 times its pull-up's resistance times its capacitance.
    #[must_use]
    pub const fn with_rise_ns(self, rise_ns: u16) -> Self {
        Self { low_ns: self.low_ns.saturating_add(rise_ns), ..self }
    }

    /// Adds a pause after each frame, in microseconds, for a chip that loses frames in quick
    /// succession.
    #[must_use]
    pub const fn with_gap_us(self, gap_us: u16) -> Self {
        Self { gap_us, ..self }
    }

    /// How long the lines rest after a frame.
    #[inline]
    pub(super) fn rest_ns(&self) -> u32 {
        u32::from(self.high_ns) + u32::from(self.gap_us) * 1_000
    }

    /// What remains of the access time after a frame of `clocks`.
    #[inline]
    pub(super) fn access_left_ns(&self, clocks: u8) -> u32 {
        let period_ns = u32::from(self.low_ns) + u32::from(self.high_ns);
        let spent_ns = u32::from(self.high_ns) + period_ns * u32::from(clocks);
        u32::from(self.access_ns).saturating_sub(spent_ns)
    }
}
