//! The chip's timing, for setting up an I2C peripheral.

/// The fastest I2C clock with a VDD of 3.0 V or more.
pub const I2C_MAX_HZ_3V0: u32 = 400_000;

/// The fastest I2C clock with a VDD of 2.4 V or more.
pub const I2C_MAX_HZ_2V4: u32 = 100_000;
