//! What the firmware chose, and the glass that suits it.

use lcd_sim::ra8860::Settings;

use crate::glass::{Divider, Glass, Supply};

// The bits of `D2`.
pub const CLOCK_OUTPUT: u8 = 0x20;
pub const OWN_DIVIDER: u8 = 0x10;
pub const FOLLOWER: u8 = 0x04;
pub const REGULATOR: u8 = 0x02;
const CIRCUITS: u8 = 0x0E;

/// The low four bits of `D2` for each supply (table 7-8).
pub const SUPPLIES: [(Supply, u8); 6] = [
    (Supply::Internal, 0b1111),
    (Supply::ExternalVout, 0b0111),
    (Supply::ExternalVref, 0b1110),
    (Supply::ExternalVoutAndVref, 0b0110),
    (Supply::ExternalV0, 0b0100),
    (Supply::External, 0b0000),
];

pub struct Firmware {
    /// Each chip's settings when its glass was last driven best; sleep does not replace them.
    pub chosen: Vec<Settings>,
    /// The commands that any chip has had.
    sent: [bool; 256],
    first_power_control: Option<u8>,
    pub has_data: bool,
}

impl Firmware {
    pub fn new(chosen: Vec<Settings>) -> Self {
        Self { chosen, sent: [false; 256], first_power_control: None, has_data: false }
    }

    pub fn has_sent(&self, command: u8) -> bool {
        self.sent[usize::from(command)]
    }

    /// Takes a chip's settings after a whole command.
    pub fn command(&mut self, chip: usize, command: u8, settings: Settings) {
        self.sent[usize::from(command)] = true;
        if (chip, command) == (0, 0xD2) {
            self.first_power_control.get_or_insert(settings.power);
        }
        let drive = |s: &Settings| (s.display_on, (s.power & CIRCUITS).count_ones());
        if drive(&settings) >= drive(&self.chosen[chip]) {
            self.chosen[chip] = settings;
        }
    }

    /// Firmware that only sends its settings again leaves the supplies running.
    pub fn has_set_up(&self) -> bool {
        let settings = [0x2A, 0x2B, 0xB1, 0xB2, 0xBA, 0xBB, 0xC0];
        let count = settings.into_iter().filter(|&command| self.has_sent(command)).count();
        let starts_supplies = self.first_power_control.is_none_or(|power| power & FOLLOWER == 0);
        self.has_sent(0x01) || (count >= 3 && starts_supplies)
    }

    pub fn suited(&self, given: &Glass) -> Glass {
        let power = self.chosen[0].power;
        // All circuits off is far more often a fault than a board that brings every voltage.
        let supply = SUPPLIES[1..5].iter().find(|supply| supply.1 == power & 0x0F);
        let has_divider = power & REGULATOR != 0 && power & OWN_DIVIDER == 0;
        let segments = self.chosen.iter().map(|settings| 2 * (settings.last_column.min(39) + 1));
        Glass {
            segments: if given.segments.is_empty() {
                segments.collect()
            } else {
                given.segments.clone()
            },
            supply: given.supply.or(supply.map(|supply| supply.0)),
            divider: given.divider.or(has_divider.then_some(Divider::External)),
            ..given.clone()
        }
    }
}
