//! What the `Module`s of all chips have in common, and the builder methods for it.

/// What drives a chip's reset pin.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum ResetLine {
    /// The `rst` pin of the MCU's wiring.
    Mcu,
    /// The board, which holds it low for so many nanoseconds after power-up. With 0 the reset is
    /// over before the MCU starts.
    Board { held_for: u64 },
}

/// The facts of a module that do not depend on its chip. A `Module` keeps them in its field `fittings`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Fittings {
    pub reset: ResetLine,
    /// The drive voltage at which the glass looks best, in millivolts.
    pub best_drive: Option<u16>,
    /// Chooses the noise at power-up.
    pub seed: u64,
}

impl Fittings {
    pub const fn new(seed: u64) -> Self {
        Self { reset: ResetLine::Mcu, best_drive: None, seed }
    }

    /// Whether the chip hears the MCU's `rst` pin.
    pub fn has_reset_pin(&self) -> bool {
        self.reset == ResetLine::Mcu
    }
}

/// Writes the named builder methods into an `impl Module`. A doc comment before a name adds to the
/// docs of its method.
///
/// `best_v0`, `best_drive`, `reset` and `seed` change the module's `fittings`. The others set fields of
/// the module itself.
macro_rules! shared_options {
    ($($(#[$docs:meta])* $option:ident),* $(,)?) => {
        $($crate::fittings::shared_options!(@$option $(#[$docs])*);)*
    };
    (@supply $(#[$docs:meta])*) => {
        /// Sets which drive voltages come from the board.
        $(#[$docs])*
        #[must_use]
        pub const fn with_supply(self, supply: Supply) -> Self {
            Self { supply, ..self }
        }
    };
    (@external_divider $(#[$docs:meta])*) => {
        /// Fits the regulator with resistors at VR, so that IRS must be 0.
        $(#[$docs])*
        #[must_use]
        pub const fn with_external_divider(self) -> Self {
            Self { external_divider: true, ..self }
        }
    };
    (@reversed_segments $(#[$docs:meta])*) => {
        /// Wires the columns from right to left.
        $(#[$docs])*
        #[must_use]
        pub const fn with_reversed_segments(self) -> Self {
            Self { segments_reversed: true, ..self }
        }
    };
    (@reversed_commons $(#[$docs:meta])*) => {
        /// Wires the rows from bottom to top.
        $(#[$docs])*
        #[must_use]
        pub const fn with_reversed_commons(self) -> Self {
            Self { commons_reversed: true, ..self }
        }
    };
    (@icon_row $(#[$docs:meta])*) => {
        /// Gives the glass an icon for each column.
        $(#[$docs])*
        #[must_use]
        pub const fn with_icon_row(self) -> Self {
            Self { icon_row: true, ..self }
        }
    };
    (@best_v0 $(#[$docs:meta])*) => {
        $crate::fittings::shared_options!(@best with_best_v0 $(#[$docs])*);
    };
    (@best_drive $(#[$docs:meta])*) => {
        $crate::fittings::shared_options!(@best with_best_drive $(#[$docs])*);
    };
    (@best $method:ident $(#[$docs:meta])*) => {
        /// Sets the drive voltage at which the glass looks best. Pictures are faint below it and
        /// dark above it. Without it, every voltage looks right.
        $(#[$docs])*
        ///
        /// # Panics
        /// If `millivolts` is 0.
        #[must_use]
        pub const fn $method(mut self, millivolts: u16) -> Self {
            assert!(millivolts > 0, "the best drive voltage must be above 0 V");
            self.fittings.best_drive = Some(millivolts);
            self
        }
    };
    (@reset $(#[$docs:meta])*) => {
        /// The board resets the chip at power-up by itself. The wiring's `rst` pin leads nowhere.
        $(#[$docs])*
        #[must_use]
        pub const fn without_reset_pin(self) -> Self {
            self.with_rc_reset(::std::time::Duration::ZERO)
        }

        /// Like [`without_reset_pin`](Self::without_reset_pin), with a slow circuit that holds the
        /// chip in reset for `held_for` after every power-up. Bytes sent in that time are lost.
        ///
        /// # Panics
        /// If `held_for` is a minute or more.
        #[must_use]
        pub const fn with_rc_reset(mut self, held_for: ::std::time::Duration) -> Self {
            assert!(held_for.as_secs() < 60, "a reset circuit lets go within a minute");
            let held_for = held_for.as_nanos() as u64;
            self.fittings.reset = $crate::fittings::ResetLine::Board { held_for };
            self
        }
    };
    (@seed $(#[$docs:meta])*) => {
        /// Chooses the noise that the chip holds at power-up.
        $(#[$docs])*
        #[must_use]
        pub const fn with_seed(mut self, seed: u64) -> Self {
            self.fittings.seed = seed;
            self
        }
    };
}
pub(crate) use shared_options;
