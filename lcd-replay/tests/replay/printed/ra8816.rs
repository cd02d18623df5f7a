use ra8816::{Bias, BoosterClock, Config, DriveCurrent, IconOrder, Order, Ratio, Rom, Waveform, checked};

const CONFIG: Config = checked!(
    Config::builder(144, 48)
        .rom(Rom::Big5)
        .i2c_address(0x2A)
        .segment_order(Order::Reversed)
        .common_order(Order::Reversed)
        .icon_order(IconOrder::FollowsSegments)
        .waveform(Waveform::TypeC { row: 5 })
        .bias(Bias::OneSeventh)
        .ratio(Ratio::X4_5)
        .contrast(19)
        .booster_clock(BoosterClock::Sixth)
        .drive_current(DriveCurrent::High)
        .build()
);
