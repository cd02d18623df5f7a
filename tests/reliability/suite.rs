//! Makes the tests of a chip.

/// Compiles the chip's `rigs.rs` once for each driver, and makes a test of each check on each rig.
///
/// `rigs.rs` finds the driver's module as `driver`, the bus traits in `bus`, and `End`, which
/// runs a call to its outcome. The `shared` rigs get no faults, which could hit the other device.
/// The `fifo` rigs differ from others only after a dropped future, so they are only async.
macro_rules! suite {
    ($chip:ident, rigs: [$($rig:ident),* $(,)?], shared: [$($shared:ident),* $(,)?] $(, fifo: [$($fifo:ident),* $(,)?])? $(,)?) => {
        #[path = "."]
        mod blocking {
            use ::$chip as driver;
            use ::$chip::bus;

            use crate::outcome::Returned as End;

            #[allow(dead_code, reason = "the `fifo` rigs")]
            pub(super) mod rigs;

            $(mod $rig { crate::suite::suite!(@ $rig: quiet noisy); })*
            $(mod $shared { crate::suite::suite!(@ $shared: quiet); })*
        }

        #[path = "."]
        mod asynch {
            use ::$chip::asynch as driver;
            use ::$chip::asynch as bus;

            use crate::outcome::Awaited as End;

            #[allow(clippy::duplicate_mod, reason = "one source serves blocking and async")]
            pub(super) mod rigs;

            $(mod $rig { crate::suite::suite!(@ $rig: quiet noisy dropped); })*
            $($(mod $fifo { crate::suite::suite!(@ $fifo: dropped); })*)?
            $(mod $shared { crate::suite::suite!(@ $shared: quiet); })*
        }
    };
    (@ $rig:ident: $($checks:ident)*) => { $(crate::suite::suite!(@ $checks $rig);)* };
    (@ quiet $rig:ident) => {
        #[test]
        fn lost_state() {
            crate::lost_state::check(super::rigs::$rig);
        }

        #[test]
        fn programs() {
            crate::programs::check(super::rigs::$rig, crate::programs::Bus::Quiet);
        }

        #[test]
        fn stray_commands() {
            crate::power_faults::stray_commands(super::rigs::$rig);
        }

        #[test]
        fn slow_reset() {
            crate::power_faults::slow_reset(super::rigs::$rig);
        }

        #[test]
        fn resume_asleep() {
            crate::power_faults::resume_asleep(super::rigs::$rig);
        }
    };
    (@ noisy $rig:ident) => {
        #[test]
        fn every_failure() {
            crate::sweep::fail_every_operation(super::rigs::$rig);
        }

        #[test]
        fn programs_with_faults() {
            crate::programs::check(super::rigs::$rig, crate::programs::Bus::Noisy);
        }

        #[test]
        fn dead_bus() {
            crate::power_faults::dead_bus(super::rigs::$rig);
        }

        #[test]
        fn error_with_power_cycle() {
            crate::power_faults::error_with_power_cycle(super::rigs::$rig);
        }
    };
    (@ dropped $rig:ident) => {
        #[test]
        fn every_await() {
            crate::sweep::drop_at_every_await(super::rigs::$rig);
        }
    };
}
pub(crate) use suite;
