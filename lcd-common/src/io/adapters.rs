//! The bus traits on the adapters of [`crate::bus`].

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::OutputPin;
use embedded_hal::i2c::{Error as _, ErrorKind};

use super::hal::spi::SpiDevice;
use super::{
    BitFrameBus, BitFrameRead, CAN_BE_DROPPED, CommandDataBus, CommandDataRead, I2cBus, I2cRead,
    give_way, hal, io,
};
use crate::bus::{
    BitFrame, I2c, Kind, Parallel, Readable, Serial, Spi4Wire, SpiError, SpiFrames, SpiWiring,
    copy_to_ram,
};
use crate::gpio::{IoPin, IoPort, OutputPort, PortWidth};

#[io(AFIT)]
impl<S: SpiDevice, P: OutputPin> CommandDataBus for Spi4Wire<S, P> {
    async fn write(&mut self, kind: Kind, bytes: &[u8]) -> Result<(), Self::Error> {
        self.a0.set_state(kind.level()).map_err(SpiError::A0)?;
        self.device.write(bytes).await.map_err(SpiError::Spi)
    }
}

#[io(AFIT)]
impl<Port, P, D, R> CommandDataBus for Parallel<Port, P, D, R>
where
    Port: OutputPort<Error = P::Error>,
    P: OutputPin,
    D: DelayNs,
{
    const WIDTH: PortWidth = Port::WIDTH;
    const RUNS_TO_COMPLETION: bool = true;

    fn set_idle_levels(&mut self) -> Result<(), Self::Error> {
        self.make_idle()
    }

    async fn write(&mut self, kind: Kind, bytes: &[u8]) -> Result<(), Self::Error> {
        give_way().await;
        self.write_bytes(kind, bytes)
    }
}

#[io(AFIT)]
impl<Port, P, D> CommandDataRead for Parallel<Port, P, D, Readable>
where
    Port: IoPort<Error = P::Error>,
    P: OutputPin,
    D: DelayNs,
{
    async fn read(&mut self, kind: Kind, bytes: &mut [u8]) -> Result<(), Self::Error> {
        self.read_bytes(kind, bytes)
    }
}

#[io(AFIT)]
impl<Sda, P, D, const CHIPS: usize> BitFrameBus for Serial<Sda, P, D, CHIPS>
where
    Sda: OutputPin<Error = P::Error>,
    P: OutputPin,
    D: DelayNs,
{
    const CHIPS: usize = CHIPS;

    fn has_a0_line(&self) -> bool {
        self.is_type_a()
    }

    fn set_idle_levels(&mut self) -> Result<(), Self::Error> {
        self.make_idle()
    }

    async fn write(&mut self, frame: BitFrame) -> Result<(), Self::Error> {
        give_way().await;
        self.write_frame(frame)
    }
}

#[io(AFIT)]
impl<Sda, P, D, const CHIPS: usize> BitFrameRead for Serial<Sda, P, D, CHIPS>
where
    Sda: IoPin<Error = P::Error>,
    P: OutputPin,
    D: DelayNs,
{
    async fn read(&mut self, header: BitFrame) -> Result<u8, Self::Error> {
        give_way().await;
        self.read_frame(header)
    }
}

#[io(AFIT)]
impl<S, W, const CHIPS: usize, Word> BitFrameBus for SpiFrames<S, W, CHIPS, Word>
where
    S: SpiDevice<Word>,
    W: SpiWiring,
    Word: Copy + 'static,
{
    const CHIPS: usize = CHIPS;
    const LONGEST_FRAME: u8 = 16;

    fn has_a0_line(&self) -> bool {
        W::HAS_A0_LINE
    }

    async fn write(&mut self, frame: BitFrame) -> Result<(), Self::Error> {
        deselect_others(self, frame).await?;
        write_word(self, frame).await
    }
}

#[io(AFIT)]
impl<S, const CHIPS: usize, Word> BitFrameRead for SpiFrames<S, Readable, CHIPS, Word>
where
    S: SpiDevice<Word>,
    Word: Copy + 'static,
{
    async fn read(&mut self, header: BitFrame) -> Result<u8, Self::Error> {
        deselect_others(self, header).await?;
        let mut word = [(self.to_word)((header.bits() << 8) as u16)];
        if let Some(device) = self.devices.get_mut(header.chip()) {
            mark(&mut self.selected, Some(header.chip() as u8));
            let result = device.transfer_in_place(&mut word).await;
            mark(&mut self.selected, None);
            result.map_err(SpiError::Spi)?;
        }
        Ok((self.from_word)(word[0]) as u8)
    }
}

/// A dropped future leaves its chip selected and its word under way, and a chip that is selected
/// then would take the word's tail as the start of a frame. An empty command to the first chip
/// waits for that word and deselects it.
#[io(AFIT)]
async fn deselect_others<
    S: SpiDevice<Word>,
    W: SpiWiring,
    const CHIPS: usize,
    Word: Copy + 'static,
>(
    bus: &mut SpiFrames<S, W, CHIPS, Word>,
    next: BitFrame,
) -> Result<(), SpiError<S::Error, W::Error>> {
    match bus.selected {
        Some(chip) if CAN_BE_DROPPED && usize::from(chip) != next.chip() => {
            write_word(bus, BitFrame::new(Kind::Command).for_chip(chip)).await
        }
        _ => Ok(()),
    }
}

#[io(AFIT)]
async fn write_word<S: SpiDevice<Word>, W: SpiWiring, const CHIPS: usize, Word: Copy + 'static>(
    bus: &mut SpiFrames<S, W, CHIPS, Word>,
    frame: BitFrame,
) -> Result<(), SpiError<S::Error, W::Error>> {
    bus.wiring.set_a0(frame.kind()).map_err(SpiError::A0)?;
    let Some(device) = bus.devices.get_mut(frame.chip()) else { return Ok(()) };
    mark(&mut bus.selected, Some(frame.chip() as u8));
    let result = device.write(&[(bus.to_word)(frame.bits() as u16)]).await;
    mark(&mut bus.selected, None);
    result.map_err(SpiError::Spi)
}

/// Keeps a note for the case that a future is dropped, which blocking code need not pay for.
#[inline(always)]
fn mark<T>(note: &mut T, value: T) {
    if CAN_BE_DROPPED {
        *note = value;
    }
}

#[io(AFIT)]
impl<I: hal::i2c::I2c> I2cBus for I2c<I> {
    fn transfer_limit(&self) -> usize {
        usize::from(self.transfer_limit)
    }

    async fn end_dropped_transfer(
        &mut self,
        address: u8,
        no_operation: &[u8],
    ) -> Result<(), Self::Error> {
        if !(CAN_BE_DROPPED && self.is_mid_transfer) {
            return Ok(());
        }
        let mut buffer = [0; 3];
        let bytes = copy_to_ram(no_operation, &mut buffer);
        // The first write may join the dropped one, and a chip is free to refuse it there.
        match self.write(address, bytes).await {
            Err(error) if !matches!(error.kind(), ErrorKind::NoAcknowledge(_)) => {
                return Err(error);
            }
            _ => {}
        }
        // Or it has taken the dropped one's STOP for its own, and the second takes its place.
        self.write(address, bytes).await
    }

    async fn write(&mut self, address: u8, bytes: &[u8]) -> Result<(), Self::Error> {
        mark(&mut self.is_mid_transfer, true);
        let result = self.device.write(address, bytes).await;
        mark(&mut self.is_mid_transfer, false);
        result
    }
}

#[io(AFIT)]
impl<I: hal::i2c::I2c> I2cRead for I2c<I> {
    async fn read(&mut self, address: u8, bytes: &mut [u8]) -> Result<(), Self::Error> {
        mark(&mut self.is_mid_transfer, true);
        let result = self.device.read(address, bytes).await;
        mark(&mut self.is_mid_transfer, false);
        result
    }

    async fn write_read(
        &mut self,
        address: u8,
        header: &[u8],
        bytes: &mut [u8],
    ) -> Result<(), Self::Error> {
        mark(&mut self.is_mid_transfer, true);
        let result = self.device.write_read(address, header, bytes).await;
        mark(&mut self.is_mid_transfer, false);
        result
    }
}

#[cfg(feature = "display-interface")]
#[io(AFIT)]
impl<D: super::WriteOnlyDataCommand> CommandDataBus for crate::bus::DisplayInterface<D> {
    async fn write(&mut self, kind: Kind, bytes: &[u8]) -> Result<(), Self::Error> {
        let bytes = display_interface::DataFormat::U8(bytes);
        match kind {
            Kind::Command => self.interface.send_commands(bytes).await,
            Kind::Data => self.interface.send_data(bytes).await,
        }
    }
}
