//! The `firmware` workload on the AiP16C23. Variants: `glass` and `peer`.
#![no_std]
#![no_main]

use lcd_bench::segment::aip16c23::{Ours, Ram};
use lcd_bench::segment::{Baseline, draw_dot, draw_number, firmware};

lcd_bench::weighed_main!(if cfg!(feature = "peer") {
    firmware::<Baseline<Ram>>(draw_dot)
} else if cfg!(feature = "glass") {
    firmware::<Ours>(draw_number::<Ram>)
} else {
    firmware::<Ours>(draw_dot)
});
