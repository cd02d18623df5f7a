use aip16c23::{Bias, Config, FrameRate, Layout, Supply, checked};

const CONFIG: Config = checked!(
    Config::builder(Layout::Lqfp64_51x8, Supply::InternalOnVlcd)
        .bias(Bias::OneThird)
        .frame_rate(FrameRate::Hz160)
        .contrast(7)
        .build()
);
