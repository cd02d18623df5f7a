//! The one implementation of the `Lcd` trait.

/// Implements `Lcd` for a driver by its own methods of the same names. It belongs in the driver's
/// `io` directory, with `io`, `Lcd` and `DelayNs` in scope.
#[doc(hidden)]
#[macro_export]
macro_rules! forward_lcd {
    (impl[$($generics:tt)*] for $driver:ty, failing with $error:ty) => {
        #[io(AFIT)]
        impl<$($generics)*> Lcd for $driver {
            type BusError = $error;

            async fn flush(&mut self) -> Result<(), $crate::Error<$error>> {
                Self::flush(self).await
            }

            async fn refresh(&mut self, delay: &mut impl DelayNs) -> Result<(), $crate::Error<$error>> {
                Self::refresh(self, delay).await
            }

            async fn sleep(&mut self, delay: &mut impl DelayNs) -> Result<(), $crate::Error<$error>> {
                Self::sleep(self, delay).await
            }

            async fn wake(&mut self, delay: &mut impl DelayNs) -> Result<(), $crate::Error<$error>> {
                Self::wake(self, delay).await
            }
        }
    };
}
