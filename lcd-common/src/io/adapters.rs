//! The bus traits on the adapters of [`crate::bus`].

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::OutputPin;

use super::hal::spi::SpiDevice;
use super::{
    BitFrameBus, BitFrameRead, CommandDataBus, CommandDataRead, I2cBus, I2cRead, give_way, hal, io,
};
use crate::bus::{
    BitFrame, I2c, Kind, Parallel, Readable, Serial, Spi4Wire, SpiError, SpiFrames, SpiWiring,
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
impl<S: SpiDevice<u16>, W: SpiWiring, const CHIPS: usize> BitFrameBus for SpiFrames<S, W, CHIPS> {
    const CHIPS: usize = CHIPS;
    const LONGEST_FRAME: u8 = 16;

    fn has_a0_line(&self) -> bool {
        W::HAS_A0_LINE
    }

    async fn write(&mut self, frame: BitFrame) -> Result<(), Self::Error> {
        self.wiring.set_a0(frame.kind()).map_err(SpiError::A0)?;
        if let Some(device) = self.devices.get_mut(frame.chip()) {
            device.write(&[frame.bits() as u16]).await.map_err(SpiError::Spi)?;
        }
        Ok(())
    }
}

#[io(AFIT)]
impl<S: SpiDevice<u16>, const CHIPS: usize> BitFrameRead for SpiFrames<S, Readable, CHIPS> {
    async fn read(&mut self, header: BitFrame) -> Result<u8, Self::Error> {
        let mut word = [(header.bits() << 8) as u16];
        if let Some(device) = self.devices.get_mut(header.chip()) {
            device.transfer_in_place(&mut word).await.map_err(SpiError::Spi)?;
        }
        Ok(word[0] as u8)
    }
}

#[io(AFIT)]
impl<I: hal::i2c::I2c> I2cBus for I2c<I> {
    fn transfer_limit(&self) -> usize {
        usize::from(self.transfer_limit)
    }

    async fn write(&mut self, address: u8, bytes: &[u8]) -> Result<(), Self::Error> {
        self.device.write(address, bytes).await
    }
}

#[io(AFIT)]
impl<I: hal::i2c::I2c> I2cRead for I2c<I> {
    async fn read(&mut self, address: u8, bytes: &mut [u8]) -> Result<(), Self::Error> {
        self.device.read(address, bytes).await
    }

    async fn write_read(
        &mut self,
        address: u8,
        header: &[u8],
        bytes: &mut [u8],
    ) -> Result<(), Self::Error> {
        self.device.write_read(address, header, bytes).await
    }
}
