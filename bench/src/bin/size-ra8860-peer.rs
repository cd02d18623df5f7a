//! The `firmware` workload on the RA8860's baseline.
#![no_std]
#![no_main]

use lcd_bench::segment::{Baseline, draw_dot, firmware, ra8860::Ram};

lcd_bench::weighed_main!(firmware::<Baseline<Ram<1>>>(draw_dot));
