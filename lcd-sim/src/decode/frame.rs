//! The chip's side of the RAiO serial buses: 3-wire, and 4-wire types A and B.
//!
//! A frame is one chip select: header bits, perhaps a register number, and one byte, MSB first on
//! rising edges. Get the wires from `Wiring3Wire`, `Wiring4WireA` or `Wiring4WireB`, pass every edge
//! to [`FrameDecoder::edge`], and answer each [`Frame::Read`] with [`FrameDecoder::respond`].

use crate::Wire;
use crate::board::{Context, Edge, Rule};

#[derive(Clone, Copy, Debug)]
pub(crate) struct FrameWires {
    pub cs: Wire,
    pub sck: Wire,
    pub input: Wire,
    /// The same as `input`, except on type B.
    pub output: Wire,
    /// On type A, where it takes the place of the header's A0 bit.
    pub a0: Option<Wire>,
}

/// How one chip lays out its frames.
#[derive(Clone, Copy, Debug)]
pub(crate) struct FrameFormat {
    /// The header is A0 then RW; otherwise RW then A0 (also called RS).
    pub a0_first: bool,
    /// With A0 low, a register number comes before the byte.
    pub numbers_registers: bool,
    /// Broken by a frame with too few or too many clocks.
    pub length_rule: &'static Rule,
    /// Broken by a clock that is low when a frame starts.
    pub idle_rule: &'static Rule,
}

/// A timing table in nanoseconds: minima, with 0 for what a datasheet leaves out.
#[derive(Clone, Copy, Debug)]
pub(crate) struct FrameTiming {
    /// Broken by any time below.
    pub rule: &'static Rule,
    /// From the start of one frame to the start of the next.
    pub cycle: u64,
    /// From CS falling to the first clock edge.
    pub cs_setup: u64,
    pub low: u64,
    pub high: u64,
    /// Data and type A's A0, around the rising edge.
    pub data_setup: u64,
    pub data_hold: u64,
    /// From the falling edge until the chip's output is valid.
    pub access: u64,
}

/// What a frame asks for. `register` is there if the format numbers registers and A0 is low.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Frame {
    /// Comes on the frame's last clock. A shorter frame does nothing, and further clocks are ignored.
    Write { a0: bool, register: Option<u8>, byte: u8 },
    /// Comes on the falling edge where the chip starts to answer.
    Read { a0: bool, register: Option<u8> },
}

/// A frame in progress.
#[derive(Clone, Copy, Default)]
struct Selection {
    start: u64,
    clocks: u32,
    a0: bool,
    read: bool,
    /// What came after the header, the latest bit lowest.
    bits: u16,
    answer: u8,
}

pub(crate) struct FrameDecoder {
    wires: FrameWires,
    format: FrameFormat,
    timing: FrameTiming,
    selection: Option<Selection>,
    previous: Option<Selection>,
    input_latched_at: Option<u64>,
    a0_latched_at: Option<u64>,
}

impl FrameDecoder {
    pub fn new(wires: FrameWires, format: FrameFormat, timing: FrameTiming) -> Self {
        Self {
            wires,
            format,
            timing,
            selection: None,
            previous: None,
            input_latched_at: None,
            a0_latched_at: None,
        }
    }

    /// Every wire that the chip listens to, for `Board::attach`.
    pub fn wires(&self) -> Vec<Wire> {
        let FrameWires { cs, sck, input, a0, .. } = self.wires;
        [cs, sck, input].into_iter().chain(a0).collect()
    }

    /// Forgets a frame in progress and lets go of the output. The next falling CS starts afresh.
    pub fn reset(&mut self, cx: &mut Context<'_>) {
        self.selection = None;
        cx.release(self.wires.output);
    }

    /// Takes any edge; those of other wires are ignored.
    pub fn edge(&mut self, cx: &mut Context<'_>, edge: Edge) -> Option<Frame> {
        let FrameTiming { rule, data_hold, .. } = self.timing;
        if edge.preset {
            // A frame whose start was not recorded cannot be read.
        } else if edge.wire == self.wires.sck {
            let mut selection = self.selection?;
            let frame = if edge.high {
                self.rise(cx, edge, &mut selection)
            } else {
                self.fall(cx, edge, &selection)
            };
            self.selection = Some(selection);
            return frame;
        } else if edge.wire == self.wires.input {
            cx.check_minimum(
                rule,
                "the data hold time",
                cx.since(self.input_latched_at),
                data_hold,
            );
        } else if Some(edge.wire) == self.wires.a0 {
            cx.check_minimum(rule, "the A0 hold time", cx.since(self.a0_latched_at), data_hold);
        } else if edge.wire == self.wires.cs && edge.high {
            self.deselect(cx);
        } else if edge.wire == self.wires.cs {
            self.select(cx);
        }
        None
    }

    /// Sends the byte that a [`Frame::Read`] asks for.
    pub fn respond(&mut self, cx: &mut Context<'_>, byte: u8) {
        if let Some(selection) = &mut self.selection {
            selection.answer = byte;
            self.output(cx, byte);
        }
    }

    /// Drives the top bit of `rest`.
    fn output(&self, cx: &mut Context<'_>, rest: u8) {
        cx.drive_after(self.wires.output, rest & 0x80 != 0, self.timing.access, self.timing.rule);
    }

    fn header_clocks(&self) -> u32 {
        if self.wires.a0.is_some() { 1 } else { 2 }
    }

    fn has_register(&self, selection: &Selection) -> bool {
        self.format.numbers_registers && !selection.a0
    }

    fn clocks_before_byte(&self, selection: &Selection) -> u32 {
        self.header_clocks() + if self.has_register(selection) { 8 } else { 0 }
    }

    fn select(&mut self, cx: &mut Context<'_>) {
        if !cx.is_high(self.wires.sck) {
            let message = "CS fell while the clock was low; it idles high (mode 3)";
            cx.report(self.format.idle_rule, message);
        }
        if let Some(Selection { start, .. }) = self.previous.take() {
            let what = "the time from one frame's start to the next";
            cx.check_minimum(self.timing.rule, what, cx.now() - start, self.timing.cycle);
        }
        self.selection = Some(Selection { start: cx.now(), ..Selection::default() });
    }

    fn deselect(&mut self, cx: &mut Context<'_>) {
        self.previous = self.selection.filter(|selection| selection.clocks > 0);
        self.reset(cx);
        let Some(selection) = &self.previous else { return };
        let (clocks, needed) = (selection.clocks, self.clocks_before_byte(selection) + 8);
        if clocks != needed {
            let message = format!(
                "a frame had {clocks} clocks, but must have exactly {needed}; send one byte for \
                 each chip select, and never pad a frame"
            );
            cx.report(self.format.length_rule, message);
        }
    }

    fn fall(&self, cx: &mut Context<'_>, edge: Edge, selection: &Selection) -> Option<Frame> {
        let FrameTiming { rule, cs_setup, high, .. } = self.timing;
        if selection.clocks == 0 {
            cx.check_minimum(rule, "the CS set-up time", cx.now() - selection.start, cs_setup);
        }
        cx.check_minimum(rule, "the clock's high time", edge.after, high);
        match selection.clocks.checked_sub(self.clocks_before_byte(selection)) {
            Some(0) if selection.read => {
                let register = self.has_register(selection).then_some(selection.bits as u8);
                return Some(Frame::Read { a0: selection.a0, register });
            }
            Some(sent @ 1..8) if selection.read => self.output(cx, selection.answer << sent),
            _ => {}
        }
        None
    }

    fn rise(&mut self, cx: &mut Context<'_>, edge: Edge, frame: &mut Selection) -> Option<Frame> {
        cx.check_minimum(self.timing.rule, "the clock's low time", edge.after, self.timing.low);
        let clock = frame.clocks;
        frame.clocks = clock.saturating_add(1);
        if clock < self.header_clocks() {
            self.latch_header(cx, clock, frame);
            return None;
        }
        let byte_starts = self.clocks_before_byte(frame);
        if clock < byte_starts || (!frame.read && clock < byte_starts + 8) {
            frame.bits = frame.bits << 1 | u16::from(self.latch_input(cx));
        } else if clock < byte_starts + 8 {
            frame.bits = frame.bits << 1 | u16::from(cx.is_high(self.wires.output));
        }
        let ends_register = self.has_register(frame) && frame.clocks == byte_starts;
        let ends_byte = frame.clocks == byte_starts + 8;
        if ends_register || ends_byte {
            cx.count_byte();
        }
        let [register, byte] = frame.bits.to_be_bytes();
        if ends_byte && frame.read {
            cx.read_ended(byte);
        }
        let register = self.has_register(frame).then_some(register);
        (ends_byte && !frame.read).then_some(Frame::Write { a0: frame.a0, register, byte })
    }

    fn latch_header(&mut self, cx: &mut Context<'_>, clock: u32, selection: &mut Selection) {
        let bit = self.latch_input(cx);
        if let Some(a0) = self.wires.a0 {
            let FrameTiming { rule, data_setup, .. } = self.timing;
            cx.check_minimum(rule, "the A0 set-up time", cx.stable_for(a0), data_setup);
            self.a0_latched_at = Some(cx.now());
            (selection.a0, selection.read) = (cx.sample(a0), bit);
        } else if (clock == 0) == self.format.a0_first {
            selection.a0 = bit;
        } else {
            selection.read = bit;
        }
    }

    fn latch_input(&mut self, cx: &mut Context<'_>) -> bool {
        let (input, FrameTiming { rule, data_setup, .. }) = (self.wires.input, self.timing);
        cx.check_minimum(rule, "the data set-up time", cx.stable_for(input), data_setup);
        self.input_latched_at = Some(cx.now());
        cx.sample(input)
    }
}
