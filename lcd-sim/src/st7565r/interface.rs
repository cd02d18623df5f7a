//! The chip's pins: its three kinds of bus, and /RES.

use super::controller::Controller;
use super::i2c::I2cLink;
use super::module::Vdd;
use super::rules;
use super::spi::SpiDecoder;
use crate::Wire;
use crate::board::{Chip, Context, Edge};
use crate::decode::parallel::{Access, ParallelDecoder, ParallelTiming, ParallelWires};

pub(super) enum Interface {
    Spi(SpiDecoder),
    Parallel(ParallelDecoder),
    I2c(I2cLink),
}

impl Interface {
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
            Self::Spi(decoder) => decoder.wires().to_vec(),
            Self::I2c(link) => link.wires().to_vec(),
            Self::Parallel(decoder) => decoder.wires(),
        }
    }

    /// Forgets a byte in progress.
    pub fn reset(&mut self, cx: &mut Context<'_>) {
        match self {
            Self::Spi(decoder) => decoder.reset(),
            Self::I2c(link) => link.reset(cx),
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
            Interface::I2c(link) => link.edge(cx, edge),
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
