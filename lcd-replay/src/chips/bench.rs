//! A model on its board, whatever the chip.

use lcd_sim::{Board, Screen, Transfer};

use super::cause::Cause;
use super::meaning::Meaning;
use super::snippet::Snippet;
use super::view::View;
use crate::chip::Chip;
use crate::glass::Glass;
use crate::wiring::Bus;

/// How the chip is connected, and how the recording finds it.
#[derive(Clone)]
pub struct Mounting {
    pub chip: Chip,
    pub bus: Bus,
    /// On I2C, the address of each chip.
    pub addresses: Vec<u8>,
    /// More than 1 for a cascade.
    pub chips: usize,
    /// Otherwise the board resets the chip by itself.
    pub has_reset_pin: bool,
    /// Whether the recording has the switches of both supplies.
    pub has_supply_switches: bool,
    /// Whether it was set up before the recording began.
    pub is_running: bool,
}

pub trait Bench {
    fn board(&self) -> &Board;

    fn is_showing(&self) -> bool;

    /// Is told of an edge on the reset line, before the chip hears it.
    fn reset_line(&self, _high: bool) {}

    /// Names a byte that the chip has just taken, and learns from it what the firmware chose.
    fn follow(&mut self, transfer: &Transfer) -> Meaning;

    /// Whether the commands so far are those with which firmware starts a chip.
    fn has_seen_set_up(&self) -> bool;

    /// The glass that was given, with its gaps filled to suit the firmware.
    fn suited_glass(&self, given: &Glass) -> Glass;

    /// The glass and its drive, in words.
    fn description(&self) -> String;

    fn view(&self) -> View;

    /// Display RAM, with 0 for what was never written.
    fn ram(&self) -> Screen;

    /// Why the glass looks wrong, if it does.
    fn causes(&self) -> Vec<Cause>;

    /// The firmware's settings for our driver, or which of them the recording lacks.
    fn config(&self) -> Result<Snippet, &'static str>;

    /// The reading of the datasheet that is in doubt if the chip answers this read otherwise.
    fn reading_behind(&self, read: &Transfer) -> &'static str;
}
