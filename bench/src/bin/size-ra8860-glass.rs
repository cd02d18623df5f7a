//! The `firmware-glass` workload on the RA8860.
#![no_std]
#![no_main]

use lcd_bench::segment::ra8860::{Ours, Ram};
use lcd_bench::segment::{draw_number, firmware};

lcd_bench::weighed_main!(firmware::<Ours<1>>(draw_number::<Ram<1>>));
