use ra8860::{Backlight, BlinkInterval, Color16, Color8, Config, Duty, FrameRate, Led, LedPolarity, Order, checked};

const CONFIG: Config<Color16> = checked!(
    Config::builder()
        .segments([24])
        .straps([0b101])
        .duty(Duty::Half)
        .common_order(Order::Reversed)
        .frame_rate(FrameRate::Hz95)
        .contrast(14)
        .blink_interval(BlinkInterval::Frames128)
        .led_polarity(LedPolarity::ActiveHigh)
        .led_start(Led::Red, 0)
        .led_width(Led::Red, 255)
        .led_start(Led::Green, 9)
        .led_width(Led::Green, 200)
        .led_start(Led::Blue, 0)
        .led_width(Led::Blue, 255)
        .backlight(Backlight::Channels(Color8::Yellow))
        .build()
);
