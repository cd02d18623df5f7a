//! The look of an icon.

use super::lettering::lettering;
use super::outline::Outline;

/// The look of an icon or of a group's member. A `&str` converts into its text.
#[derive(Clone, Debug)]
pub struct Symbol {
    pub(super) outline: Outline,
}

impl Symbol {
    /// Lettering in any script, or a pictogram by its emoji: `"kWh"`, `"温度"`, `"🔔"`.
    pub fn text(text: &str) -> Self {
        Self { outline: lettering(text) }
    }

    /// Lettering inside a border.
    pub fn boxed(text: &str) -> Self {
        let text = lettering(text);
        let border = text.bounds().and_then(|bounds| bounds.outset(7.0, 6.5)).map(|border| {
            Outline::frame(border.x(), border.y(), border.width(), border.height(), 1.6)
        });
        Self { outline: text.and(border.unwrap_or_default()) }
    }

    /// Filled polygons, each given by its corners as (x, y) with y downwards. A character of the
    /// first field is 100 high, and lettering 22.
    pub fn polygons(polygons: &[&[(f32, f32)]]) -> Self {
        let polygons = polygons.iter().map(|corners| Outline::polygon(corners));
        Self { outline: polygons.fold(Outline::default(), Outline::and) }
    }

    /// The customary symbol for a constant of this name, or else the name itself.
    pub(super) fn named(name: &str) -> Self {
        match (unit(name), look_up(PICTOGRAMS, name)) {
            (Some(text), _) | (None, Some(text)) => Self::text(text),
            (None, None) => Self::text(&name.replace('_', " ")),
        }
    }
}

impl From<&str> for Symbol {
    fn from(text: &str) -> Self {
        Self::text(text)
    }
}

/// The unit that a constant of this name stands for.
pub(super) fn unit(name: &str) -> Option<&'static str> {
    look_up(UNITS, name)
}

fn look_up(table: &[(&str, &'static str)], name: &str) -> Option<&'static str> {
    let row = table.iter().find(|(names, _)| names.split(' ').any(|known| known == name));
    row.map(|&(_, text)| text)
}

#[rustfmt::skip]
const UNITS: &[(&str, &str)] = &[
    ("CELSIUS", "°C"), ("FAHRENHEIT", "°F"), ("DEGREE DEGREES", "°"), ("PERCENT", "%"),
    ("VOLT VOLTS", "V"), ("AMP AMPS AMPERE AMPERES", "A"), ("WATT WATTS", "W"), ("OHM OHMS", "Ω"),
    ("KW KILOWATT KILOWATTS", "kW"), ("KWH", "kWh"), ("MWH", "MWh"), ("HZ HERTZ", "Hz"),
    ("M3 CUBIC_METRE CUBIC_METRES", "m³"), ("LITRE LITRES", "L"), ("KG KILOGRAM", "kg"),
    ("GRAM GRAMS", "g"), ("KPA", "kPa"), ("HPA", "hPa"), ("RPM", "rpm"), ("MINUTES", "min"),
    ("AM", "AM"), ("PM", "PM"),
];

#[rustfmt::skip]
const PICTOGRAMS: &[(&str, &str)] = &[
    ("ALARM BELL", "🔔"), ("LOCK LOCKED", "🔒"), ("WARNING FAULT", "⚠"), ("CLOCK TIMER", "🕓"),
    ("HEAT FLAME", "🔥"), ("COOL FROST SNOW", "❄"), ("WATER DROP", "💧"), ("SUN", "☀"),
    ("MOON NIGHT", "🌙"), ("BOLT CHARGING", "⚡"), ("SERVICE SPANNER WRENCH", "🔧"), ("HEART", "❤"),
    ("PLAY", "▶"), ("PAUSE", "⏸"), ("UP", "⬆"), ("DOWN", "⬇"),
];
