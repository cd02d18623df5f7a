//! Commands and data for one chip or several.

use lcd_common::bus::Kind;
use lcd_common::state::Doubt;

use super::common::SendCommand;
use super::framing::{Framing, ReadFraming, Target};
use super::{Interface, ReadInterface, Sent, io};
use crate::ChipError;
use crate::command::Command;
use crate::state::State;

/// The parts of the driver that a transfer needs, so that the frames can be borrowed beside them.
pub struct Link<'a, B, const CHIPS: usize> {
    bus: &'a mut B,
    pub state: &'a mut State<CHIPS>,
    straps: &'a [u8; CHIPS],
}

#[io(AFIT)]
impl<'a, B: Interface, const CHIPS: usize> Link<'a, B, CHIPS> {
    pub fn new(bus: &'a mut B, state: &'a mut State<CHIPS>, straps: &'a [u8; CHIPS]) -> Self {
        Self { bus, state, straps }
    }

    /// Ends a command that a failure or a restart of the MCU may have cut short, the master's first.
    pub async fn restore_framing(&mut self) -> Sent<B> {
        if self.state.doubts(Doubt::Framing) {
            for chip in 0..CHIPS as u8 {
                for _ in 0..B::Shape::RESYNC_FRAMES {
                    self.write(chip, Kind::Command, Command::NO_OPERATION.code).await?;
                }
            }
            self.state.framing_restored();
        }
        Ok(())
    }

    pub async fn write(&mut self, chip: u8, kind: Kind, byte: u8) -> Sent<B> {
        let transfer = self.state.transfer_began();
        let result = B::Shape::write(self.bus, self.target(chip), kind, byte).await;
        result.map_err(|error| ChipError { chip, error })?;
        self.state.transfer_ended(transfer);
        Ok(())
    }

    pub async fn write_data(&mut self, chip: u8, bytes: &[u8]) -> Sent<B> {
        for &byte in bytes {
            self.write(chip, Kind::Data, byte).await?;
        }
        Ok(())
    }

    pub async fn send_all(&mut self, commands: &[Command]) -> Sent<B> {
        for &command in commands {
            self.send(command).await?;
        }
        Ok(())
    }

    fn target(&self, chip: u8) -> Target {
        Target { chip, straps: self.straps.get(usize::from(chip)).map_or(0, |&straps| straps) }
    }
}

#[io(AFIT)]
impl<B: ReadInterface, const CHIPS: usize> Link<'_, B, CHIPS> {
    /// Figure 7-9: the first read after `2E` is a dummy.
    pub async fn read_ram(&mut self, chip: u8, row: u8, column: u8, bytes: &mut [u8]) -> Sent<B> {
        self.send(Command::address(row, column).to_chip(chip)).await?;
        self.send(Command::READ_RAM.to_chip(chip)).await?;
        self.read(chip).await?;
        for byte in bytes {
            *byte = self.read(chip).await?;
        }
        Ok(())
    }

    async fn read(&mut self, chip: u8) -> Sent<B, u8> {
        let transfer = self.state.transfer_began();
        let result = B::Shape::read(self.bus, self.target(chip)).await;
        let byte = result.map_err(|error| ChipError { chip, error })?;
        self.state.transfer_ended(transfer);
        Ok(byte)
    }
}

#[io(AFIT)]
impl<B: Interface, const CHIPS: usize> SendCommand<Command> for Link<'_, B, CHIPS> {
    type Error = ChipError<B::Error>;

    async fn send(&mut self, command: Command) -> Sent<B> {
        for chip in command.chips(CHIPS as u8) {
            self.write(chip, Kind::Command, command.code).await?;
            self.write_data(chip, command.parameter.as_slice()).await?;
        }
        Ok(())
    }
}
