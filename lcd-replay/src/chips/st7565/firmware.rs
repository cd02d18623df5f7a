//! What the firmware chose, and the glass that suits it.

use std::ops::RangeInclusive;

use lcd_sim::st7565r::Settings;

use crate::glass::{Bias, Glass, Order, Supply};

pub const COLUMNS: u8 = 132;
const ICON_PAGE: u8 = 8;

/// The first and the last of some columns.
#[derive(Clone, Copy, Default)]
struct Span(Option<(u8, u8)>);

impl Span {
    fn add(&mut self, column: u8) {
        let (first, last) = self.0.unwrap_or((column, column));
        self.0 = Some((first.min(column), last.max(column)));
    }
}

pub struct Firmware {
    /// The settings with which the glass was last driven best; a power-down does not replace them.
    pub chosen: Settings,
    sent: [bool; 256],
    pub has_data: bool,
    /// The start line under which a picture first showed. Any later one is scrolling.
    first_start_line: Option<u8>,
    written: Span,
    lit: Span,
    /// A bit for each page.
    pages: u16,
    /// Whether an icon was cleared, and whether one was lit. A fill of all pages does only one.
    icons: [bool; 2],
}

impl Firmware {
    pub fn new(settings: Settings) -> Self {
        Self {
            chosen: settings,
            sent: [false; 256],
            has_data: false,
            first_start_line: None,
            written: Span::default(),
            lit: Span::default(),
            pages: 0,
            icons: [false; 2],
        }
    }

    pub fn has_sent(&self, commands: RangeInclusive<u8>) -> bool {
        commands.into_iter().any(|command| self.sent[usize::from(command)])
    }

    /// Takes the settings after a command byte. `opcode` is that byte, unless it is a parameter.
    pub fn command(&mut self, opcode: Option<u8>, settings: Settings) {
        if let Some(opcode) = opcode {
            self.sent[usize::from(opcode)] = true;
        }
        let drive = |s: &Settings| (s.display_on && !s.sleep, s.power.count_ones());
        if drive(&settings) >= drive(&self.chosen) {
            self.chosen = settings;
        }
        self.note_start_line();
    }

    pub fn data(&mut self, (page, column): (u8, u8), byte: u8) {
        self.has_data = true;
        if page < ICON_PAGE && column < COLUMNS {
            self.pages |= 1 << page;
            self.written.add(column);
            if byte != 0 {
                self.lit.add(column);
                self.note_start_line();
            }
        }
        self.icons[usize::from(byte & 1)] |= page == ICON_PAGE;
    }

    fn note_start_line(&mut self) {
        if self.chosen.display_on && self.lit.0.is_some() {
            self.first_start_line.get_or_insert(self.chosen.start_line);
        }
    }

    pub fn has_set_up(&self) -> bool {
        let [bias, power] = [0xA2..=0xA3, 0x28..=0x2F].map(|commands| self.has_sent(commands));
        let others = [0xA0..=0xA1, 0xC0..=0xCF, 0x20..=0x27, 0x81..=0x81];
        let others = others.into_iter().filter(|commands| self.has_sent(commands.clone())).count();
        self.has_sent(0xE2..=0xE2) || (bias && power) || ((bias || power) && others >= 2)
    }

    pub fn suited(&self, given: &Glass, is_running: bool) -> Glass {
        let Settings { segments_reversed, commons_reversed, bias_a3, start_line, .. } = self.chosen;
        let start_line = given.start_line.or(self.first_start_line).unwrap_or(start_line);
        let height = match self.pages {
            0x0F if start_line == 0 && !is_running => 32,
            0x3F if start_line == 0 && !is_running => 48,
            _ => 64,
        };
        let (width, height) = given.size.unwrap_or((self.width(given.offset.unwrap_or(0)), height));
        Glass {
            size: Some((width, height)),
            offset: given.offset.or_else(|| Some(self.offset(width))),
            segment_order: given.segment_order.or(Some(Order::reversed_if(segments_reversed))),
            common_order: given.common_order.or(Some(Order::reversed_if(commons_reversed))),
            start_line: Some(start_line),
            icons: given.icons || self.icons == [true; 2],
            bias: given.bias.or(Some(if bias_a3 { Bias::A3 } else { Bias::A2 })),
            supply: given.supply.or(self.supply()),
            ..given.clone()
        }
    }

    /// Firmware often clears all 132 columns, so the usual 128 count unless the picture says otherwise.
    fn width(&self, offset: u8) -> u8 {
        let length = |span: Span| span.0.map_or(0, |(first, last)| last - first + 1);
        let width = match (length(self.written), length(self.lit)) {
            (width @ (96 | 102), _) => width,
            (_, 129..) => COLUMNS,
            _ => 128,
        };
        width.min(COLUMNS.saturating_sub(offset))
    }

    /// The offset that shows all that is lit, and as little as may be of what was never written.
    fn offset(&self, width: u8) -> u8 {
        let last_offset = COLUMNS.saturating_sub(width);
        let shown = |span: Span, offset: u8| {
            let (first, last) = span.0.unwrap_or((1, 0));
            (offset..offset.saturating_add(width)).filter(|x| (first..=last).contains(x)).count()
        };
        // Glass most often sits at one end of the columns.
        let offsets = (1..last_offset).rev().chain([last_offset, 0]);
        let best =
            offsets.max_by_key(|&offset| (shown(self.lit, offset), shown(self.written, offset)));
        best.unwrap_or(0)
    }

    /// All circuits off is far more often a fault than a board that brings every voltage.
    fn supply(&self) -> Option<Supply> {
        match self.chosen.power {
            0b011 => Some(Supply::ExternalVout),
            0b001 => Some(Supply::ExternalV0),
            _ => None,
        }
    }
}
