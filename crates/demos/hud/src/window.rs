//! A resizable window, at whatever scale factor its monitor has.

use std::num::NonZeroU32;
use std::rc::Rc;
use std::time::{Duration, Instant};

use anyhow::{Context as _, Result, anyhow};
use flexarena::{FocusDirection, Point};
use softbuffer::{Context, SoftBufferError, Surface};
use winit::application::ApplicationHandler;
use winit::dpi::{LogicalSize, PhysicalPosition, PhysicalSize};
use winit::event::{ElementState, MouseButton, MouseScrollDelta, StartCause, WindowEvent};
use winit::event_loop::{ActiveEventLoop, ControlFlow, EventLoop};
use winit::keyboard::{self, NamedKey};
use winit::window::{Window, WindowId};

use crate::hud::Hud;
use crate::options::Options;
use crate::ui::{Key, Screen, Work};

const FRAME: Duration = Duration::from_millis(33);
/// Logical pixels to a notch of the wheel.
const NOTCH: f32 = 40.0;

pub(crate) fn run(options: &Options) -> Result<()> {
    let events = EventLoop::new().context("cannot open a window; --png needs none")?;
    let mut app = App {
        options,
        hud: Hud::new(options.screen(), options.is_rtl),
        started: (!options.is_paused).then(Instant::now),
        surface: None,
        outcome: Ok(()),
    };
    events.run_app(&mut app)?;
    app.outcome
}

struct App<'a> {
    options: &'a Options,
    hud: Hud,
    /// When the game's clock started, unless it is paused.
    started: Option<Instant>,
    surface: Option<Surface<Rc<Window>, Rc<Window>>>,
    outcome: Result<()>,
}

impl App<'_> {
    fn open(&mut self, events: &ActiveEventLoop) -> Result<()> {
        let size = LogicalSize::new(self.options.size.width, self.options.size.height);
        let attributes = Window::default_attributes().with_title("demo-hud").with_inner_size(size);
        let window = Rc::new(events.create_window(attributes)?);
        let context = Context::new(window.clone()).map_err(sendable)?;
        self.surface = Some(Surface::new(&context, window).map_err(sendable)?);
        Ok(())
    }

    fn redraw(&mut self) -> Result<()> {
        let Some(surface) = &mut self.surface else { return Ok(()) };
        let window = surface.window().clone();
        let PhysicalSize { width, height } = window.inner_size();
        let Some((columns, rows)) = NonZeroU32::new(width).zip(NonZeroU32::new(height)) else {
            return Ok(());
        };
        self.hud.resize(Screen { width, height, scale: window.scale_factor() as f32 });
        self.hud.update(self.started.map_or(0.0, |started| started.elapsed().as_secs_f32()));
        let Work { changed, measured } = *self.hud.world.resource();
        window.set_title(&format!("demo-hud: {changed} boxes changed, {measured} measure calls"));

        surface.resize(columns, rows).map_err(sendable)?;
        let mut buffer = surface.buffer_mut().map_err(sendable)?;
        for (target, pixel) in buffer.iter_mut().zip(self.hud.draw()?.pixels()) {
            *target = u32::from_be_bytes([0, pixel.red(), pixel.green(), pixel.blue()]);
        }
        buffer.present().map_err(sendable)
    }

    /// Passes an event on to the HUD, and says whether that needs a new frame.
    fn take_input(&mut self, event: &WindowEvent, scale: f64) -> bool {
        let logical =
            |at: PhysicalPosition<f64>| Point::new((at.x / scale) as f32, (at.y / scale) as f32);
        let mut pointer = self.hud.pointer();
        match *event {
            WindowEvent::CursorMoved { position, .. } => pointer.position = Some(logical(position)),
            WindowEvent::CursorLeft { .. } => pointer.position = None,
            WindowEvent::MouseWheel { delta: MouseScrollDelta::LineDelta(x, y), .. } => {
                pointer.wheel = pointer.wheel - Point::new(x * NOTCH, y * NOTCH);
            }
            WindowEvent::MouseWheel { delta: MouseScrollDelta::PixelDelta(delta), .. } => {
                pointer.wheel = pointer.wheel - logical(delta);
            }
            WindowEvent::MouseInput {
                state: ElementState::Pressed,
                button: MouseButton::Left,
                ..
            } => pointer.click(),
            WindowEvent::KeyboardInput { ref event, .. } if event.state.is_pressed() => {
                self.hud.press(match event.logical_key {
                    keyboard::Key::Named(NamedKey::ArrowLeft) => Key::Arrow(FocusDirection::Left),
                    keyboard::Key::Named(NamedKey::ArrowUp) => Key::Arrow(FocusDirection::Up),
                    keyboard::Key::Named(NamedKey::ArrowRight) => Key::Arrow(FocusDirection::Right),
                    keyboard::Key::Named(NamedKey::ArrowDown) => Key::Arrow(FocusDirection::Down),
                    keyboard::Key::Named(NamedKey::Enter) => Key::Enter,
                    _ => return false,
                });
            }
            WindowEvent::Resized(_) | WindowEvent::ScaleFactorChanged { .. } => {}
            _ => return false,
        }
        true
    }

    fn stop_on_error(&mut self, events: &ActiveEventLoop, outcome: Result<()>) {
        if outcome.is_err() {
            self.outcome = outcome;
            events.exit();
        }
    }
}

impl ApplicationHandler for App<'_> {
    fn resumed(&mut self, events: &ActiveEventLoop) {
        let outcome = self.open(events);
        self.stop_on_error(events, outcome);
    }

    fn new_events(&mut self, _: &ActiveEventLoop, cause: StartCause) {
        if let (StartCause::ResumeTimeReached { .. }, Some(surface)) = (cause, &self.surface) {
            surface.window().request_redraw();
        }
    }

    fn window_event(&mut self, events: &ActiveEventLoop, _: WindowId, event: WindowEvent) {
        let Some(window) = self.surface.as_ref().map(|surface| surface.window().clone()) else {
            return;
        };
        match event {
            WindowEvent::CloseRequested => events.exit(),
            WindowEvent::RedrawRequested => {
                if self.started.is_some() {
                    events.set_control_flow(ControlFlow::wait_duration(FRAME));
                }
                let outcome = self.redraw();
                self.stop_on_error(events, outcome);
            }
            _ if self.take_input(&event, window.scale_factor()) => window.request_redraw(),
            _ => {}
        }
    }
}

/// Softbuffer's errors cannot leave their thread, as `anyhow`'s must be able to.
fn sendable(error: SoftBufferError) -> anyhow::Error {
    anyhow!("cannot draw in the window: {error}")
}
