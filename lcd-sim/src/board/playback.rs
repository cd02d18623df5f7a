//! Plays levels that come from outside, such as from a logic analyser.

use std::time::Duration;

use super::handle::{Board, nanos};
use super::wire::Wire;

impl Board {
    /// Lets time pass until `time` after power-up, and then gives `wire` a recorded level.
    ///
    /// A recording holds what the wire really carried, so from here on it outranks the MCU's pins and
    /// the chips' outputs. Changes at one time take effect in the order of the calls. A time in the
    /// past counts as now.
    ///
    /// ```
    /// use std::time::Duration;
    ///
    /// use lcd_sim::Model;
    /// use lcd_sim::st7565r::{Module, St7565rModel};
    ///
    /// let (chip, _) = St7565rModel::spi(Module::LCM12864_14.without_reset_pin());
    /// let board = chip.board();
    /// let [cs, sck, sda] = ["cs", "sck", "sda"].map(|name| board.wire(name));
    /// board.preset(cs, false);
    /// for bit in 0..8 {
    ///     let start = Duration::from_micros(2 * bit);
    ///     board.play(start, sck, false);
    ///     board.play(start, sda, 0xA7 << bit & 0x80 != 0);
    ///     board.play(start + Duration::from_micros(1), sck, true);
    /// }
    /// assert!(chip.settings().inverse);
    /// ```
    #[inline]
    pub fn play(&self, time: Duration, wire: Wire, high: bool) {
        let mut circuit = self.circuit();
        circuit.advance_to(nanos(time).min(LATEST));
        circuit.net.recording.set(wire, Some(high));
        circuit.propagate();
    }

    /// Gives `wire` the level with which a recording starts, as if it had always had it.
    ///
    /// Unlike [`play`](Self::play), this clocks nothing into a chip and starts no set-up time or pulse.
    pub fn preset(&self, wire: Wire, high: bool) {
        self.circuit().preset(wire, high);
    }

    /// Says how exact the played times are: give a recording's sample period. A time then breaks a
    /// rule only if it would do so wherever the edges lay between their samples. The default is 0.
    pub fn set_resolution(&self, resolution: Duration) {
        self.circuit().net.resolution = nanos(resolution);
    }
}

/// Some 290 years. The chips can add their waits to any time up to this without overflow.
const LATEST: u64 = u64::MAX / 2;
