//! A `Config` as Rust source.

use std::collections::BTreeSet;
use std::fmt;

use crate::units::listed;

pub struct Snippet {
    pub driver: &'static str,
    pub type_name: String,
    /// `Config::builder(..)`, and then each method with its arguments.
    calls: Vec<String>,
    /// The settings that were chosen before the recording began.
    unseen: Vec<&'static str>,
    remarks: Vec<String>,
}

impl Snippet {
    pub fn new(driver: &'static str, builder_arguments: &str) -> Self {
        let calls = vec![format!("Config::builder({builder_arguments})")];
        Self { driver, type_name: "Config".into(), calls, unseen: Vec::new(), remarks: Vec::new() }
    }

    pub fn call(&mut self, method: &str, arguments: impl fmt::Display) {
        self.calls.push(format!("{method}({arguments})"));
    }

    /// Adds a call if the setting is known, and else a remark that it is not.
    pub fn setting(&mut self, is_known: bool, method: &'static str, arguments: impl fmt::Display) {
        if is_known {
            self.call(method, arguments);
        } else {
            self.unseen.push(method);
        }
    }

    pub fn remark(&mut self, remark: impl Into<String>) {
        self.remarks.push(remark.into());
    }

    /// Adds a setting that is no part of the `Config`, as a call on the driver.
    pub fn then(&mut self, call: impl fmt::Display) {
        self.remark(format!("After init, the firmware also does: lcd.{call}"));
    }

    /// The types that the source names.
    fn imports(&self) -> BTreeSet<&str> {
        let code = self.calls.iter().chain([&self.type_name]);
        let paths = code.flat_map(|code| code.split(['(', ')', '<', '>', ',', ' ']));
        let types = paths.filter(|path| path.starts_with(char::is_uppercase));
        types.filter_map(|path| path.split("::").next()).collect()
    }
}

impl fmt::Display for Snippet {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let imports: Vec<&str> = self.imports().into_iter().collect();
        writeln!(f, "use {}::{{{}, checked}};\n", self.driver, imports.join(", "))?;
        if !self.unseen.is_empty() {
            writeln!(f, "// Not in the recording: {}.", listed(&self.unseen, "and"))?;
        }
        for remark in &self.remarks {
            writeln!(f, "// {remark}")?;
        }
        writeln!(f, "const CONFIG: {} = checked!(", self.type_name)?;
        writeln!(f, "    {}\n        .build()\n);", self.calls.join("\n        ."))
    }
}
