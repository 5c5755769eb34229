//! The kinds of value that can be defined.

use super::sealed::Sealed;
use super::{Definitions, Handles};
use crate::error::Error;
#[cfg(feature = "calc")]
use crate::style::{Calc, Length};
#[cfg(feature = "grid")]
use crate::style::{GridLine, GridTemplate, GridTemplateId, NamedLine, Track};
use crate::style::{Handle, Style};

/// A value that [`Tree::define`](crate::Tree::define) takes. It cannot be implemented elsewhere.
pub trait Definition: Sealed {
    /// What a style holds in its place.
    type Handle: Handles;

    #[doc(hidden)]
    fn define_in(self, definitions: &mut Definitions) -> Result<Self::Handle, Error>;

    #[doc(hidden)]
    fn number_of(handle: Self::Handle) -> Option<u32>;

    #[doc(hidden)]
    fn handle_in(definitions: &Definitions, number: u32) -> Option<Self::Handle>;
}

#[derive(Clone, Debug, PartialEq, Hash)]
#[allow(clippy::large_enum_variant, reason = "a fixed tree has no heap to box a template in")]
pub(super) enum Value {
    #[cfg(feature = "calc")]
    Calc(Calc),
    #[cfg(feature = "grid")]
    GridTemplate(GridTemplate),
    #[cfg(feature = "grid")]
    NamedLine(NamedLine),
}

impl Value {
    /// Works out what layout needs of a value that is about to be kept, if there is memory for that.
    pub(super) fn prepare(&mut self) -> Option<()> {
        #[cfg(feature = "grid")]
        if let Self::GridTemplate(template) = self {
            template.explicit.iter_mut().try_for_each(|tracks| tracks.index_names())?;
        }
        Some(())
    }
}

#[cfg(feature = "calc")]
impl Definition for Calc {
    type Handle = Length;

    fn define_in(self, definitions: &mut Definitions) -> Result<Length, Error> {
        match (self.fault(), self.to_length()) {
            (Some(reason), _) => Err(Error::InvalidDefinition { reason }),
            (None, Some(length)) => Ok(length),
            (None, None) => definitions.intern(Value::Calc(self)).map(Length::from_handle),
        }
    }

    fn number_of(handle: Length) -> Option<u32> {
        handle.handle().map(Handle::bits)
    }

    fn handle_in(definitions: &Definitions, number: u32) -> Option<Length> {
        Some(Length::from_handle(Handle::from_bits(number)?))
            .filter(|&it| definitions.calc(it).is_some())
    }
}

#[cfg(feature = "grid")]
impl Definition for GridTemplate {
    type Handle = GridTemplateId;

    fn define_in(self, definitions: &mut Definitions) -> Result<GridTemplateId, Error> {
        if let Some(reason) = self.fault() {
            return Err(Error::InvalidDefinition { reason });
        } else if self == Self::new() {
            return Ok(GridTemplateId::NONE);
        }
        let auto_repeats = self.has_auto_repeat();
        Ok(GridTemplateId::new(definitions.intern(Value::GridTemplate(self))?, auto_repeats))
    }

    fn number_of(handle: GridTemplateId) -> Option<u32> {
        handle.handle().map(Handle::bits)
    }

    fn handle_in(definitions: &Definitions, number: u32) -> Option<GridTemplateId> {
        let handle = Handle::from_bits(number)?;
        let template = definitions.grid_template(GridTemplateId::new(handle, [false; 2]))?;
        Some(GridTemplateId::new(handle, template.has_auto_repeat()))
    }
}

#[cfg(feature = "grid")]
impl Definition for NamedLine {
    type Handle = GridLine;

    fn define_in(self, definitions: &mut Definitions) -> Result<GridLine, Error> {
        match self.fault() {
            Some(reason) => Err(Error::InvalidDefinition { reason }),
            None => definitions.intern(Value::NamedLine(self)).map(GridLine::from_handle),
        }
    }

    fn number_of(handle: GridLine) -> Option<u32> {
        handle.handle().map(Handle::bits)
    }

    fn handle_in(definitions: &Definitions, number: u32) -> Option<GridLine> {
        Some(GridLine::from_handle(Handle::from_bits(number)?))
            .filter(|&it| definitions.named_line(it).is_some())
    }
}

impl Definitions {
    /// The expression that a length is the handle of.
    #[cfg(feature = "calc")]
    pub fn calc(&self, length: Length) -> Option<&Calc> {
        match self.get(length.handle()?) {
            Some(Value::Calc(calc)) => Some(calc),
            _ => None,
        }
    }

    /// The template with a handle. That of [`GridTemplateId::NONE`] is empty.
    #[cfg(feature = "grid")]
    pub fn grid_template(&self, id: GridTemplateId) -> Option<&GridTemplate> {
        match id.handle().map(|handle| self.get(handle)) {
            Some(Some(Value::GridTemplate(template))) => Some(template),
            Some(_) => None,
            None => Some(GridTemplate::empty()),
        }
    }

    /// The named line that a line is the handle of.
    #[cfg(feature = "grid")]
    pub fn named_line(&self, line: GridLine) -> Option<&NamedLine> {
        match self.get(line.handle()?)? {
            Value::NamedLine(line) => Some(line),
            _ => None,
        }
    }

    /// A number below 2²⁷ that stands for a handle, for bindings to other languages. What needs no
    /// definition, such as a length in pixels, has none. It may differ in another build, so do not store it.
    pub fn number_of<T: Definition>(handle: T::Handle) -> Option<u32> {
        T::number_of(handle)
    }

    /// The handle with such a number, if there is a `T` here for it.
    ///
    /// ```
    /// use flexarena::{Calc, Definitions, percent, px};
    ///
    /// let mut definitions = Definitions::new();
    /// let width = definitions.define(percent(50.0) - px(8.0))?;
    /// let number = Definitions::number_of::<Calc>(width).unwrap();
    /// assert_eq!(definitions.handle_of::<Calc>(number), Some(width));
    /// assert_eq!(Definitions::new().handle_of::<Calc>(number), None);
    /// # Ok::<(), flexarena::Error>(())
    /// ```
    pub fn handle_of<T: Definition>(&self, number: u32) -> Option<T::Handle> {
        T::handle_in(self, number)
    }

    /// `style`, which has handles from `source`, with the same values defined here.
    pub fn import(&mut self, mut style: Style, source: &Self) -> Result<Style, Error> {
        if !style.has_handles() {
            return Ok(style);
        }
        self.import_lengths(style.lengths_mut(), source)?;
        #[cfg(feature = "grid")]
        {
            for line in style.grid_lines_mut().iter_mut().filter(|line| line.handle().is_some()) {
                *line =
                    self.define(source.named_line(*line).ok_or(Error::StaleDefinition)?.clone())?;
            }
            let template = source.grid_template(style.get_grid_template());
            let mut template = template.ok_or(Error::StaleDefinition)?.clone();
            self.import_lengths(template.tracks_mut().flat_map(Track::lengths_mut), source)?;
            style = style.grid_template(self.define(template)?);
        }
        Ok(style)
    }

    #[cfg(feature = "calc")]
    fn import_lengths<'a>(
        &mut self,
        lengths: impl Iterator<Item = &'a mut Length>,
        source: &Self,
    ) -> Result<(), Error> {
        for length in lengths.filter(|length| length.handle().is_some()) {
            *length = self.define(*source.calc(*length).ok_or(Error::StaleDefinition)?)?;
        }
        Ok(())
    }

    #[cfg(not(feature = "calc"))]
    fn import_lengths(&self, _: impl Iterator, _: &Self) -> Result<(), Error> {
        Ok(())
    }

    /// Calls `visit` with each handle that `style` needs, those inside its template too.
    pub(super) fn for_handles(&self, mut style: Style, mut visit: impl FnMut(Handle)) {
        style.lengths_mut().filter_map(|length| length.handle()).for_each(&mut visit);
        #[cfg(feature = "grid")]
        {
            let id = style.get_grid_template();
            let lines = style.grid_lines().as_flattened().iter().map(|line| line.handle());
            lines.chain([id.handle()]).flatten().for_each(&mut visit);
            for mut track in
                self.grid_template(id).into_iter().flat_map(GridTemplate::tracks).copied()
            {
                track.lengths_mut().filter_map(|length| length.handle()).for_each(&mut visit);
            }
        }
    }
}
