//! The `firmware` workload on the AiP16C23's baseline.
#![no_std]
#![no_main]

use lcd_bench::segment::{Baseline, aip16c23::Ram, draw_dot, firmware};

lcd_bench::weighed_main!(firmware::<Baseline<Ram>>(draw_dot));
