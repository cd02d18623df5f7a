//! A driver on a mock I2C bus that expects exact transfers and waits, in order.
//!
//! | Word of a script | Means |
//! |---|---|
//! | `28` | A command |
//! | `2C:01:00*39` | A command and its data, with 39 times `00` |
//! | `2E<FF<5A` | A command, and reads that give these bytes |
//! | `2C:01!` | The last transfer fails |
//! | `10ms` | A wait |
//! | `@6` | What follows is for the chip with these straps; a script starts with 0 |

use embedded_hal::delay::DelayNs;
use embedded_hal::i2c::{ErrorKind, I2c as _};
use embedded_hal_mock::eh1::i2c::{Mock, Transaction};
use ra8860::bus::I2c;
use ra8860::{Color, Color8, Config, ConfigBuilder, NoResetPin, Ra8860};

pub type Lcd<C = Color8, const CHIPS: usize = 1> = Ra8860<I2c<Mock>, C, CHIPS>;

/// Section 7-1-1: `1 0 SA2 SA1 SA0 0 A0`, with A0 low.
const COMMAND_ADDRESSES: [u8; 8] = [0x40, 0x44, 0x48, 0x4C, 0x50, 0x54, 0x58, 0x5C];
const CLOCK_ADDRESS: u8 = 0x7F;

/// Figure 9-2 at 5 V with the internal supplies.
pub const POWER_ON: &str = "C0:08 10ms D2:18 50ms D2:1B 10ms D2:1F 100ms";
/// The rest of figure 9-1, and the registers that it leaves out, for the builder's defaults.
pub const PANEL: &str = "B7:00 BB B1:00 D4:00 A1:00 A2:00 A3:00 A4:FF A5:FF A6:FF 26:03 22 B9";
pub const BLANK_RAM: &str = "2F:00 2C:00*40 2F:40 2C:00*40";

/// Writes its waits to the mock, so that they take their place among the transfers.
pub struct Clock(pub Mock);

impl DelayNs for Clock {
    fn delay_ns(&mut self, ns: u32) {
        self.0.write(CLOCK_ADDRESS, &[(ns / 1_000_000).try_into().unwrap()]).unwrap();
    }
}

pub fn transactions(script: &str) -> Vec<Transaction> {
    let hex = |text| u8::from_str_radix(text, 16).unwrap();
    let (mut all, mut address) = (Vec::new(), COMMAND_ADDRESSES[0]);
    for word in script.split_whitespace() {
        if let Some(straps) = word.strip_prefix('@') {
            address = COMMAND_ADDRESSES[usize::from(hex(straps))];
        } else if let Some(ms) = word.strip_suffix("ms") {
            all.push(Transaction::write(CLOCK_ADDRESS, vec![ms.parse().unwrap()]));
        } else {
            let mut parts = word.trim_end_matches('!').split([':', '<']);
            all.push(Transaction::write(address, vec![hex(parts.next().unwrap())]));
            let transfer = if word.contains('<') { Transaction::read } else { Transaction::write };
            for part in parts {
                let (byte, count) = part.split_once('*').unwrap_or((part, "1"));
                all.extend(vec![transfer(address + 1, vec![hex(byte)]); count.parse().unwrap()]);
            }
            if word.ends_with('!') {
                let last = all.pop().unwrap();
                all.push(last.with_error(ErrorKind::Other));
            }
        }
    }
    all
}

/// Runs `calls` on a new driver, which must follow `script` exactly.
pub fn from_new<C: Color, const CHIPS: usize>(
    config: ConfigBuilder<C, CHIPS>,
    script: &str,
    calls: impl FnOnce(&mut Lcd<C, CHIPS>, &mut Clock),
) {
    let mock = Mock::new(&transactions(script));
    let mut lcd = Ra8860::new(I2c::new(mock.clone()), config.build().unwrap());
    calls(&mut lcd, &mut Clock(mock));
    lcd.release().release().done();
}

pub fn builder() -> ConfigBuilder {
    Config::builder()
}

/// What follows the reset in `init`, for the builder's defaults.
pub fn start_up(ram: &str) -> String {
    format!("2B:01 B2:00 10ms {POWER_ON} 2A:27 {PANEL} {ram} 28")
}

/// What a flush sends after a failure, for the builder's defaults.
pub fn repair(ram: &str) -> String {
    format!("C0:08 D2:1F 2B:01 B2:00 2A:27 {PANEL} {ram} 28")
}

/// Tells every dot whether it blinks: `blinking` are addresses of register 25.
pub fn all_blink_flags(blinking: &[u8]) -> String {
    let steady = (0x00..=0x4F).chain(0x80..=0xCF).filter(|dot| !blinking.contains(dot));
    let flags = steady.map(|dot| (dot, 0)).chain(blinking.iter().map(|&dot| (dot, 1)));
    flags.map(|(dot, flag)| format!("25:{dot:02X} 24:0{flag} ")).collect()
}

/// [`from_new`] with the builder's defaults, after `init`.
pub fn after_init(script: &str, calls: impl FnOnce(&mut Lcd, &mut Clock)) {
    from_new(
        builder(),
        &format!("106ms 00 01 6ms {} {script}", start_up(BLANK_RAM)),
        |lcd, clock| {
            lcd.init(&mut NoResetPin, clock).unwrap();
            calls(lcd, clock);
        },
    );
}
