//! Times the AiP16C23 and its baseline, and checks every picture.
#![no_std]
#![no_main]

use lcd_bench::measure::Side;
use lcd_bench::segment::aip16c23::{Ours, Ram};
use lcd_bench::segment::{Baseline, race};

lcd_bench::qemu_main!({
    race::<Ours>("aip16c23", Side::Ours);
    race::<Baseline<Ram>>("aip16c23", Side::Peer);
});
