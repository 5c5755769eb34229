//! Definitions are stored as CSS spells them.

use alloc::string::{String, ToString};

use serde::{Deserialize, Deserializer, Serialize, Serializer, de, ser};

use super::form::{NEEDS_DEFINITIONS, Stored};
use crate::definitions::{CssValue, Definitions};
use crate::style::ParseError;
#[cfg(feature = "calc")]
use crate::style::{Calc, Length};
#[cfg(feature = "grid")]
use crate::style::{GridLine, GridTemplate, GridTemplateId, Track, Tracks};

fn write<T: CssValue, E: ser::Error>(value: &T, definitions: &Definitions) -> Result<String, E> {
    let text = definitions.css(value).to_string();
    // A handle whose definition is missing is written with a `#`.
    if text.contains('#') { Err(E::custom(NEEDS_DEFINITIONS)) } else { Ok(text) }
}

fn read<T: CssValue, E: de::Error>(text: &str, definitions: &mut Definitions) -> Result<T, E> {
    definitions.parse(text).map_err(|error| parse_error(error, text))
}

fn parse_error<E: de::Error>(error: ParseError, text: &str) -> E {
    E::custom(format_args!("{error}, at byte {} of {text:?}", error.offset()))
}

/// A string such as `"calc(50% - 12px)"`.
#[cfg(feature = "calc")]
impl Serialize for Calc {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.fault().map_or_else(|| serializer.collect_str(self), |it| Err(ser::Error::custom(it)))
    }
}

#[cfg(feature = "calc")]
impl<'de> Deserialize<'de> for Calc {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let text = String::deserialize(deserializer)?;
        text.parse().map_err(|error| parse_error(error, &text))
    }
}

#[cfg(feature = "calc")]
impl Stored for Length {
    type Form = super::length::AnyLength;

    fn store<E: ser::Error>(self, definitions: &Definitions) -> Result<Self::Form, E> {
        match self.handle() {
            Some(_) => write(&self, definitions).map(Self::Form::Calc),
            None => Ok(Self::Form::Plain(self)),
        }
    }

    fn load<E: de::Error>(form: Self::Form, definitions: &mut Definitions) -> Result<Self, E> {
        match form {
            Self::Form::Plain(length) => Ok(length),
            Self::Form::Calc(text) => read(&text, definitions),
        }
    }
}

#[cfg(feature = "grid")]
impl Stored for GridLine {
    type Form = String;

    fn store<E: ser::Error>(self, definitions: &Definitions) -> Result<String, E> {
        write(&self, definitions)
    }

    fn load<E: de::Error>(text: String, definitions: &mut Definitions) -> Result<Self, E> {
        read(&text, definitions)
    }
}

/// A string such as `"2"` or `"span 3"`. A named line is an error: store a `PortableStyle`.
#[cfg(feature = "grid")]
impl Serialize for GridLine {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.store(&Definitions::new())?.serialize(serializer)
    }
}

#[cfg(feature = "grid")]
impl<'de> Deserialize<'de> for GridLine {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let line = Self::load(String::deserialize(deserializer)?, &mut Definitions::new())?;
        line.handle().map_or(Ok(line), |_| Err(de::Error::custom(NEEDS_DEFINITIONS)))
    }
}

/// Some formats store fields by position alone, so none can be added here. One that is empty or
/// missing means none.
#[cfg(feature = "grid")]
#[derive(Default, Serialize, Deserialize)]
#[serde(rename = "GridTemplate", rename_all = "kebab-case", default, deny_unknown_fields)]
pub(super) struct TemplateForm {
    columns: String,
    rows: String,
    auto_columns: String,
    auto_rows: String,
    areas: String,
}

#[cfg(feature = "grid")]
impl TemplateForm {
    fn of<E: ser::Error>(template: &GridTemplate, definitions: &Definitions) -> Result<Self, E> {
        if let Some(fault) = template.fault() {
            return Err(E::custom(fault));
        }
        let list =
            |tracks: &[Track]| write(&tracks.iter().copied().collect::<Tracks>(), definitions);
        Ok(Self {
            columns: write(template.get_columns(), definitions)?,
            rows: write(template.get_rows(), definitions)?,
            auto_columns: list(template.get_auto_columns())?,
            auto_rows: list(template.get_auto_rows())?,
            areas: template.get_areas().to_string(),
        })
    }

    fn read<E: de::Error>(&self, definitions: &mut Definitions) -> Result<GridTemplate, E> {
        let texts = [&self.columns, &self.rows, &self.auto_columns, &self.auto_rows, &self.areas];
        let [lists @ .., areas] = texts.map(|text| if text.is_empty() { "none" } else { text });
        let [columns, rows, auto_columns, auto_rows] =
            lists.map(|it| read::<Tracks, E>(it, definitions));
        let plain = |tracks: Tracks| match tracks.as_slice() {
            Some(tracks) => Ok(tracks.to_vec()),
            None => Err(E::custom("`auto-columns` and `auto-rows` take no names or repetitions")),
        };
        Ok(GridTemplate::new()
            .columns(columns?)
            .rows(rows?)
            .auto_columns(plain(auto_columns?)?)
            .auto_rows(plain(auto_rows?)?)
            .areas(areas.parse::<crate::GridAreas>().map_err(|error| parse_error(error, areas))?))
    }
}

#[cfg(feature = "grid")]
impl Stored for GridTemplateId {
    type Form = TemplateForm;

    fn store<E: ser::Error>(self, definitions: &Definitions) -> Result<TemplateForm, E> {
        let template =
            definitions.grid_template(self).ok_or_else(|| E::custom(NEEDS_DEFINITIONS))?;
        TemplateForm::of(template, definitions)
    }

    fn load<E: de::Error>(form: TemplateForm, definitions: &mut Definitions) -> Result<Self, E> {
        let template = form.read(definitions)?;
        definitions.define(template).map_err(E::custom)
    }
}

/// A struct of `columns`, `rows`, `auto-columns`, `auto-rows` and `areas`, each a string of CSS. One
/// with a `calc()` in it is an error: store a `PortableStyle`.
#[cfg(feature = "grid")]
impl Serialize for GridTemplate {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        TemplateForm::of(self, &Definitions::new())?.serialize(serializer)
    }
}

#[cfg(feature = "grid")]
impl<'de> Deserialize<'de> for GridTemplate {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let mut definitions = Definitions::new();
        let template = TemplateForm::deserialize(deserializer)?.read(&mut definitions)?;
        if definitions.is_unused() {
            Ok(template)
        } else {
            Err(de::Error::custom(NEEDS_DEFINITIONS))
        }
    }
}
