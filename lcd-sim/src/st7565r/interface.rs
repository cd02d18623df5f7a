//! The chip's pins: the 4-wire SPI decoder and the timing tables.

use super::controller::Controller;
use super::{Vdd, rules};
use crate::Wire;
use crate::board::{Chip, Context, Edge};
use crate::decode::parallel::{Access, ParallelDecoder, ParallelTiming, ParallelWires};

/// Minimum times in nanoseconds. The period is twice `half_period`, so it needs no check of its own.
struct SpiTiming {
    half_period: u64,
    setup: u64,
    hold: u64,
    cs_setup: u64,
    cs_hold: u64,
}

pub(super) struct SpiDecoder {
    cs: Wire,
    sck: Wire,
    sda: Wire,
    a0: Wire,
    timing: SpiTiming,
    byte: u8,
    bits: u8,
    /// The last rising clock edge under this chip select.
    clocked_at: Option<u64>,
}

impl SpiDecoder {
    fn edge(&mut self, cx: &mut Context<'_>, edge: Edge) -> Option<Access> {
        let (rule, timing) = (&rules::SPI_TIMING, &self.timing);
        let since_clock = cx.since(self.clocked_at);
        if edge.preset {
            // Nothing is clocked or timed.
        } else if edge.wire == self.cs {
            cx.check_minimum(rule, "the CS hold time", since_clock, timing.cs_hold);
            if self.bits != 0 {
                let message = format_args!(
                    "CS rose after {} bits of a byte, which is lost; use 8-bit words",
                    self.bits
                );
                cx.report(&rules::PARTIAL_BYTE, message);
            }
            (self.bits, self.clocked_at) = (0, None);
        } else if cx.is_high(self.cs) {
            // The traffic is for another device.
        } else if edge.wire == self.sck {
            return self.clock(cx, edge);
        } else if edge.wire == self.sda {
            cx.check_minimum(
                rule,
                "the data hold time (use SPI mode 0 or 3)",
                since_clock,
                timing.hold,
            );
        } else if self.bits == 0 {
            cx.check_minimum(rule, "the A0 hold time", since_clock, timing.hold);
        }
        None
    }

    fn clock(&mut self, cx: &mut Context<'_>, edge: Edge) -> Option<Access> {
        let (rule, timing) = (&rules::SPI_TIMING, &self.timing);
        let phase = if edge.high { "the clock's low time" } else { "the clock's high time" };
        if edge.high || self.clocked_at.is_some() {
            cx.check_minimum(rule, phase, edge.after, timing.half_period);
        }
        if !edge.high {
            return None;
        }
        cx.check_minimum(rule, "the CS set-up time", cx.stable_for(self.cs), timing.cs_setup);
        cx.check_minimum(rule, "the data set-up time", cx.stable_for(self.sda), timing.setup);
        self.clocked_at = Some(cx.now());
        self.byte = self.byte << 1 | u8::from(cx.sample(self.sda));
        self.bits = (self.bits + 1) % 8;
        if self.bits != 0 {
            return None;
        }
        cx.check_minimum(rule, "the A0 set-up time", cx.stable_for(self.a0), timing.setup);
        cx.count_byte();
        Some(Access::Write { a0: cx.sample(self.a0), byte: self.byte })
    }
}

pub(super) enum Interface {
    Spi(SpiDecoder),
    Parallel(ParallelDecoder),
}

impl Interface {
    pub fn spi([cs, sck, sda, a0]: [Wire; 4], vdd: Vdd) -> Self {
        let timing = match vdd {
            Vdd::V3_3 => {
                SpiTiming { half_period: 25, setup: 20, hold: 10, cs_setup: 20, cs_hold: 40 }
            }
            Vdd::V2_7 => {
                SpiTiming { half_period: 50, setup: 30, hold: 20, cs_setup: 30, cs_hold: 60 }
            }
        };
        Self::Spi(SpiDecoder { cs, sck, sda, a0, timing, byte: 0, bits: 0, clocked_at: None })
    }

    pub fn parallel(wires: ParallelWires, vdd: Vdd) -> Self {
        let (cycle, write_active, read_active, idle, read_access) = match vdd {
            Vdd::V3_3 => (240, 80, 140, 80, 70),
            Vdd::V2_7 => (400, 220, 220, 180, 140),
        };
        let timing = ParallelTiming {
            rule: &rules::PARALLEL_TIMING,
            protocol_rule: &rules::STROBE,
            command_cycle: cycle,
            data_cycle: cycle,
            write_active,
            write_idle: idle,
            read_active,
            read_idle: idle,
            address_setup: 0,
            address_hold: 0,
            rw_setup: 0,
            rw_hold: 0,
            data_setup: 40,
            data_hold: 0,
            read_access,
        };
        Self::Parallel(ParallelDecoder::new(wires, timing))
    }

    pub fn wires(&self) -> Vec<Wire> {
        match self {
            Self::Spi(SpiDecoder { cs, sck, sda, a0, .. }) => vec![*cs, *sck, *sda, *a0],
            Self::Parallel(decoder) => decoder.wires(),
        }
    }

    /// Forgets a byte in progress.
    pub fn reset(&mut self, cx: &mut Context<'_>) {
        match self {
            Self::Spi(decoder) => decoder.bits = 0,
            Self::Parallel(decoder) => decoder.reset(cx),
        }
    }
}

pub(super) struct St7565r {
    pub rst: Wire,
    pub interface: Interface,
    pub controller: Controller,
}

impl Chip for St7565r {
    fn edge(&mut self, cx: &mut Context<'_>, edge: Edge) {
        if edge.wire == self.rst {
            self.interface.reset(cx);
            return self.controller.reset_edge(cx, edge);
        }
        let access = match &mut self.interface {
            Interface::Spi(decoder) => decoder.edge(cx, edge),
            Interface::Parallel(decoder) => decoder.edge(cx, edge),
        };
        match (access, &mut self.interface) {
            (Some(Access::Write { a0, byte }), _) => self.controller.write(cx, a0, byte),
            (Some(Access::Read { a0 }), Interface::Parallel(decoder)) => {
                let byte = self.controller.read(cx, a0);
                decoder.respond(cx, byte);
            }
            _ => {}
        }
    }
}
