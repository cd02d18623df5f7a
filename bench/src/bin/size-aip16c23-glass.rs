//! The `firmware-glass` workload on the AiP16C23.
#![no_std]
#![no_main]

use lcd_bench::segment::aip16c23::{Ours, Ram};
use lcd_bench::segment::{draw_number, firmware};

lcd_bench::weighed_main!(firmware::<Ours>(draw_number::<Ram>));
