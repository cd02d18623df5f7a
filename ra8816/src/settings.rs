//! Everything that the chip should hold besides the picture.
//!
//! Each change gives the registers that now differ, and the driver marks those as unsent.

use lcd_common::InvalidValue;
use lcd_common::mono::{Orientation, View};

use crate::config::Config;
use crate::flags::Interrupts;
use crate::panel::{Panel, shifted};
use crate::register::{CELLS, Field, Register, Registers, SET_UP, field};
use crate::values::IconOrder;
use crate::window::Window;

/// Writing the scroll register zeroes the offset, so the two go out together.
pub const SCROLL_AND_OFFSET: Registers = Registers::of(&[Register::Scroll, Register::ScrollOffset]);

const ALL: Registers =
    Registers::of(&SET_UP).with(Registers::of(&[Register::Power, Register::Mode]));

#[derive(Clone, Copy, Debug)]
pub struct Settings {
    pub panel: Panel,
    pub view: View,
    pub window: Window,
    /// Whether a scroll, manual or automatic, has the window.
    is_scrolling: bool,
    /// The configuration, with the changes made since.
    pub config: Config,
    /// What each register should hold, without the bits that are actions.
    registers: [u8; Register::COUNT],
    /// The icon row, by X.
    pub icons: [u8; CELLS as usize],
}

impl Settings {
    pub const fn new(config: Config) -> Self {
        let panel = config.panel(Orientation::UPRIGHT);
        let mut registers = [0; Register::COUNT];
        registers[Register::Waveform as usize] = config.waveform_register();
        registers[Register::Power as usize] = field::DISPLAY_ON.mask;
        registers[Register::System as usize] = config.system_register();
        registers[Register::Contrast as usize] = config.contrast_register();
        registers[Register::DriveA as usize] = config.drive_a_register(Orientation::UPRIGHT);
        registers[Register::DriveB as usize] = config.drive_b_register();
        Self {
            panel,
            view: View::new(panel.width, panel.rows).with_margin(panel.margin),
            window: Window::whole(panel),
            is_scrolling: false,
            config,
            registers,
            icons: [0; CELLS as usize],
        }
    }

    pub fn register(&self, register: Register) -> u8 {
        self.registers.get(register as usize).copied().unwrap_or(0)
    }

    /// The field's bits, in their place.
    pub fn get(&self, field: Field) -> u8 {
        self.register(field.register) & field.mask
    }

    pub fn is_on(&self, field: Field) -> bool {
        self.get(field) == field.mask
    }

    /// What to write to `register`, on a chip that is awake or one that `should_sleep`.
    pub fn value_to_send(&self, register: Register, should_sleep: bool) -> u8 {
        self.register(register)
            & match register {
                Register::Scroll => field::SCROLL_PATH.mask,
                Register::DriveA if should_sleep => !field::SUPPLIES.mask,
                Register::Power if should_sleep => !field::DISPLAY_ON.mask,
                _ => 0xFF,
            }
    }

    /// Every register that holds a setting, except a lit backlight's, whose time a write restarts.
    pub fn repeatable_registers(&self) -> Registers {
        if self.is_on(field::BACKLIGHT_ON) { ALL.without(Register::Backlight) } else { ALL }
    }

    /// Gives the field those of `bits` that lie in its place.
    pub fn set(&mut self, field: Field, bits: u8) -> Registers {
        let differing = (self.register(field.register) ^ bits) & field.mask;
        if let Some(value) = self.registers.get_mut(field.register as usize) {
            *value ^= differing;
        }
        if differing == 0 { Registers::NONE } else { Registers::only(field.register) }
    }

    pub fn switch(&mut self, field: Field, on: bool) -> Registers {
        self.set(field, field.all_if(on))
    }

    /// Takes a configuration that differs from the present one in its drive settings alone.
    pub fn set_drive(&mut self, config: Config) -> Result<Registers, InvalidValue> {
        config.check_drive()?;
        self.config = config;
        Ok(self.set(Register::Waveform.whole(), config.waveform_register())
            | self.set(Register::Contrast.whole(), config.contrast_register())
            | self.set(Register::DriveB.whole(), config.drive_b_register())
            | self.set(Register::DriveA.whole(), config.drive_a_register(self.view.orientation())))
    }

    /// Lets exactly these causes pull INT low. The scroll's bit is part of the automatic scroll,
    /// and the mode register goes out with every change of mode, so neither is among the result.
    pub fn set_interrupts(&mut self, enabled: Interrupts) -> Registers {
        _ = self.switch(field::SCROLL_INTERRUPT, enabled.contains(Interrupts::SCROLL));
        _ = self.switch(field::BUSY_INTERRUPT, enabled.contains(Interrupts::WRITE_DONE));
        self.switch(field::KEY_INTERRUPT, enabled.contains(Interrupts::KEY))
            | self.switch(field::IO_INTERRUPT, enabled.contains(Interrupts::IO))
    }

    /// Follows the view's orientation. A change of the segment order may move the glass in RAM,
    /// and the window and the icons with it.
    pub fn follow_orientation(&mut self) -> Registers {
        let orientation = self.view.orientation();
        let directions =
            self.set(Register::DriveA.whole(), self.config.drive_a_register(orientation));
        let old = core::mem::replace(&mut self.panel, self.config.panel(orientation));
        if self.panel == old {
            return directions;
        }
        self.view = self.view.with_margin(self.panel.margin);
        self.window = self.window.moved(old, self.panel);
        if self.config.icon_order == IconOrder::FollowsSegments {
            let columns = i16::from(self.panel.first_column()) - i16::from(old.first_column());
            self.icons = shifted(&self.icons, columns);
        }
        directions | SCROLL_AND_OFFSET | self.place_window()
    }

    /// Puts the window into its registers while an effect uses it. The datasheet wants them zeroed
    /// at other times (section 5-2, 13h).
    pub fn place_window(&mut self) -> Registers {
        let is_used = self.is_scrolling
            || self.is_on(field::BLINK_ON) && self.is_on(field::BLINK_WINDOW_ONLY)
            || self.is_on(field::INVERSE_ON) && self.is_on(field::INVERSE_WINDOW_ONLY);
        let Window { cell, row, cells, rows } = self.window;
        let if_used = |value| if is_used { value } else { 0 };
        self.set(Register::WindowX.whole(), if_used(self.panel.x_of(cell)))
            | self.set(Register::WindowY.whole(), if_used(row))
            | self.set(Register::WindowWidth.whole(), if_used(cells.wrapping_sub(1)))
            | self.set(field::WINDOW_HEIGHT, if_used(rows.wrapping_sub(1)))
    }

    /// Sets the scroll register's `control` and the offset. An automatic scroll starts anew.
    pub fn start_scroll(&mut self, control: u8, offset: u8) -> Registers {
        self.is_scrolling = true;
        let is_new = self.set(field::SCROLL_CONTROL, control) != Registers::NONE;
        let must_restart = is_new || self.is_on(field::SCROLL_IS_AUTOMATIC);
        let restart = if must_restart { SCROLL_AND_OFFSET } else { Registers::NONE };
        restart | self.set(Register::ScrollOffset.whole(), offset) | self.place_window()
    }

    pub fn stop_scroll(&mut self) -> Registers {
        let was_scrolling = core::mem::take(&mut self.is_scrolling);
        let stop = if was_scrolling { SCROLL_AND_OFFSET } else { Registers::NONE };
        stop | self.set(field::SCROLL_CONTROL, 0)
            | self.set(Register::ScrollOffset.whole(), 0)
            | self.place_window()
    }

    /// Gives the X of the byte that holds the icon.
    pub fn set_icon(&mut self, icon: u8, on: bool) -> Result<u8, InvalidValue> {
        let (first_number, first_column) = match self.config.icon_order {
            IconOrder::Fixed => (self.config.first_segment, self.config.first_segment),
            IconOrder::FollowsSegments => (0, self.panel.first_column()),
        };
        let place = icon.wrapping_sub(first_number);
        let column = first_column.wrapping_add(place);
        let (x, mask) = (column / 8, 0x80 >> (column % 8));
        let bits = self.icons.get_mut(usize::from(x)).filter(|_| place < self.panel.width);
        let bits = bits.ok_or(InvalidValue::new("an icon must lie within the glass's width"))?;
        *bits = if on { *bits | mask } else { *bits & !mask };
        Ok(x)
    }
}
