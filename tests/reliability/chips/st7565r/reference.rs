//! What an ST7565R should show and hold.

use std::collections::BTreeSet;

use embedded_graphics::prelude::Size;
use fastrand::Rng;
use lcd_sim::Screen;
use lcd_sim::st7565r::{Silicon, St7565rModel};
use st7565r::{Bias, Booster, Indicator, Ratio, Supply};

use super::Own::{self, *};
use crate::call::Call;
use crate::chip::{Reference, any, around, code_of, noise};
use crate::picture::{Picture, Turn};
use crate::reference::Stroke;

/// Small, and with a page that is only partly on the glass.
pub const WIDTH: u8 = 40;
pub const HEIGHT: u8 = 20;

/// In the order of their codes.
const RATIOS: [Ratio; 8] = {
    use Ratio::*;
    [X3_0, X3_5, X4_0, X4_5, X5_0, X5_5, X6_0, X6_5]
};
const INDICATORS: [Indicator; 4] =
    [Indicator::Off, Indicator::SlowBlink, Indicator::FastBlink, Indicator::Steady];

#[derive(Clone)]
pub struct St7565r {
    pub silicon: Silicon,
    /// Whether the driver is the async one, on a bus that may go on after a drop.
    pub can_be_dropped: bool,
    /// The rows that can be drawn on.
    rows: u32,
    picture: Picture,
    icons: BTreeSet<u8>,
    scroll: u8,
    is_on: bool,
    is_inverse: bool,
    shows_all_points: bool,
    ratio: u8,
    volume: u8,
    bias_a3: bool,
    booster: u8,
    indicator: u8,
}

impl St7565r {
    pub fn new(silicon: Silicon, rows: u8, can_be_dropped: bool) -> Self {
        Self {
            silicon,
            can_be_dropped,
            rows: rows.into(),
            picture: Picture::new(Size::new(WIDTH.into(), rows.into())),
            icons: BTreeSet::new(),
            scroll: 0,
            is_on: true,
            is_inverse: false,
            shows_all_points: false,
            ratio: 4,
            volume: 32,
            bias_a3: false,
            booster: 0,
            indicator: 0,
        }
    }

    /// The volume that is nearest to a V0, which may lie outside the register's range.
    fn volume_for(&self, millivolts: u16) -> f64 {
        (f64::from(millivolts) * 162.0 / v0_millivolts(self.ratio, 63) - 99.0 + 0.5).floor()
    }

    fn max_v0_millivolts(&self) -> u16 {
        match self.silicon {
            Silicon::Uc1701 => 13_200,
            Silicon::St7567 | Silicon::St7567a | Silicon::St7567s => 14_000,
            Silicon::St7565p => 14_500,
            Silicon::Nt7534 => 15_000,
            _ => 13_500,
        }
    }

    fn shown(&self, is_set: bool) -> bool {
        self.is_on && (self.shows_all_points || is_set != self.is_inverse)
    }
}

fn v0_millivolts(ratio: u8, volume: u8) -> f64 {
    (3.0 + 0.5 * f64::from(ratio)) * 2100.0 * (99.0 + f64::from(volume)) / 162.0
}

impl Reference for St7565r {
    type Own = Own;
    type Model = St7565rModel;

    fn random_call(&self, rng: &mut Rng) -> Own {
        match rng.u8(..21) {
            0 | 1 => SetOrientation(Turn::random(rng)),
            2 => SetDisplayOn(rng.u8(..4) > 0),
            3 => SetContrast(around(rng, 64)),
            4 => SetV0Millivolts(any(
                rng,
                &[0, 3_850, 6_300, 8_000, 9_000, 13_480, 13_501, u16::MAX],
            )),
            5 => SetRatio(any(rng, &RATIOS)),
            6 => SetBias(any(rng, &[Bias::OneNinth, Bias::OneSeventh])),
            7 => SetBooster(any(rng, &[Booster::UpToX4, Booster::X5, Booster::X6])),
            8 => SetSupply(Supply::Internal),
            9 => SetInverse(rng.bool()),
            10 => SetAllPoints(rng.u8(..4) == 0),
            11 => SetScroll(if rng.bool() { 0 } else { around(rng, 64) }),
            12 => SetIndicator(any(rng, &INDICATORS)),
            13 | 14 => SetIcon(around(rng, WIDTH), rng.u8(..4) > 0),
            15 if rng.u8(..4) == 0 => {
                SendRawCommand(any(rng, &[&[][..], &[0xA7, 0x55], &[0x81, 5]]))
            }
            15 => SendNoOperation,
            16 => SendRawData(rng.u8(..90), noise(rng, 40)),
            17 => any(rng, &[&ReadStatus, &WaitUntilReady]).clone(),
            18 => ReadRam(around(rng, 9), around(rng, 132), around(rng, 20)),
            _ => ModifyRam(around(rng, 9), around(rng, 132), around(rng, 20)),
        }
    }

    fn random_stroke(&self, rng: &mut Rng) -> Stroke {
        Stroke::random(rng, self.picture.size())
    }

    fn allows(&self, call: &Own) -> bool {
        let max = self.max_v0_millivolts();
        let is_safe = |ratio, volume| volume < 64 && v0_millivolts(ratio, volume) <= max.into();
        match *call {
            SetContrast(volume) => is_safe(self.ratio, volume),
            SetV0Millivolts(millivolts) => {
                let volume = self.volume_for(millivolts);
                millivolts <= max && volume >= 0.0 && is_safe(self.ratio, volume as u8)
            }
            SetRatio(ratio) => is_safe(code_of(&ratio, &RATIOS), self.volume),
            SetScroll(lines) => lines < 64,
            SetIcon(icon, _) => icon < WIDTH,
            ReadRam(page, column, count) | ModifyRam(page, column, count) => {
                page <= 8 && column < 132 && count <= 132 - column
            }
            _ => true,
        }
    }

    fn follow(&mut self, call: &Call<Own>, _: &[St7565rModel]) {
        match *call {
            Call::Init => self.is_on = true,
            Call::Draw(ref stroke) => self.picture.draw(stroke),
            Call::Render(ref scene) => {
                [Stroke::Clear(false)].iter().chain(scene).for_each(|s| self.picture.draw(s));
            }
            Call::Own(SetOrientation(turn)) => _ = self.picture.set_turn(turn),
            Call::Own(SetDisplayOn(on)) => self.is_on = on,
            Call::Own(SetContrast(volume)) => self.volume = volume,
            Call::Own(SetV0Millivolts(v0)) => self.volume = self.volume_for(v0) as u8,
            Call::Own(SetRatio(ratio)) => self.ratio = code_of(&ratio, &RATIOS),
            Call::Own(SetBias(bias)) => self.bias_a3 = bias == Bias::OneSeventh,
            Call::Own(SetBooster(Booster::UpToX4)) => self.booster = 0,
            Call::Own(SetBooster(Booster::X5)) => self.booster = 1,
            Call::Own(SetBooster(Booster::X6)) if self.silicon == Silicon::St7567 => {
                self.booster = 2;
            }
            Call::Own(SetBooster(Booster::X6)) => self.booster = 3,
            Call::Own(SetInverse(on)) => self.is_inverse = on,
            Call::Own(SetAllPoints(on)) => self.shows_all_points = on,
            Call::Own(SetScroll(lines)) => self.scroll = lines,
            Call::Own(SetIndicator(indicator)) if self.silicon != Silicon::V1_7 => {
                self.indicator = code_of(&indicator, &INDICATORS);
            }
            Call::Own(SetIcon(icon, true)) => _ = self.icons.insert(icon),
            Call::Own(SetIcon(icon, false)) => _ = self.icons.remove(&icon),
            _ => {}
        }
    }

    fn assert_shown(&self, models: &[St7565rModel]) {
        let (chip, screen) = (models[0].settings(), models[0].screen());
        assert_eq!(
            (chip.power, chip.ratio, chip.volume, chip.bias_a3, chip.booster, chip.indicator),
            (0b111, self.ratio, self.volume, self.bias_a3, self.booster, self.indicator)
        );
        assert!(!chip.power_save() && !chip.read_modify_write && chip.unfinished_command.is_none());
        assert!(!chip.test_mode && !chip.extended && chip.advanced == 0x90);

        let (width, height) = (u32::from(WIDTH), u32::from(HEIGHT));
        let (flips_x, flips_y) = self.picture.turn.flips();
        let expected = Screen::from_fn(width, height, |x, y| {
            let x = if flips_x { width - 1 - x } else { x };
            let line = (if flips_y { height - 1 - y } else { y } + u32::from(self.scroll)) % 64;
            self.shown(line < self.rows && self.picture.is_on(x, line))
        });
        assert!(screen.lit_pixels().eq(expected.lit_pixels()), "{screen}\nis not\n{expected}");
        for icon in 0..WIDTH {
            assert_eq!(
                screen.icon(icon.into()),
                self.shown(self.icons.contains(&icon)),
                "icon {icon}"
            );
        }
    }

    fn is_asleep(model: &St7565rModel) -> bool {
        model.settings().power_save()
    }
}
