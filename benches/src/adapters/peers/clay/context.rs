//! Calls into Clay, through its C API: the crate's safe wrapper cannot size its memory beforehand,
//! and copies every declaration and command.

use std::ffi::c_void;
use std::sync::{Mutex, MutexGuard, PoisonError};
use std::{ptr, slice};

use clay_layout::bindings as c;
use flexarena::Rect;
use flexarena_document::Text;

use super::script::{Call, Script};

/// Clay's current context is a global. It is null whenever this is not held.
static CURRENT: Mutex<()> = Mutex::new(());

/// Clay's own default. Its hash maps are as large as its arrays, so less would only slow it.
const FEWEST_ELEMENTS: usize = 8192;

pub(super) struct Context {
    context: *mut c::Clay_Context,
    _memory: Vec<u128>,
}

/// A context while it is the current one.
pub(super) struct Entered<'a> {
    _context: &'a mut Context,
    _lock: MutexGuard<'static, ()>,
}

impl Context {
    /// With room for all that the script declares. Culling is on and the debug view off.
    pub(super) fn new(script: &Script) -> Self {
        // A word may take a line, and so a command, of its own.
        let room = (script.calls.len() + script.word_count).max(FEWEST_ELEMENTS);
        let Rect { width, height, .. } = script.viewport;
        let errors =
            c::Clay_ErrorHandler { errorHandlerFunction: Some(fail), userData: ptr::null_mut() };
        let _lock = lock();
        // SAFETY: the lock is held, and the memory is as large as Clay asks and outlives its use.
        unsafe {
            c::Clay_SetMaxElementCount(room.try_into().expect("a document's size is limited"));
            let bytes = c::Clay_MinMemorySize() as usize;
            let mut memory = vec![0_u128; bytes.div_ceil(size_of::<u128>())];
            let arena = c::Clay_CreateArenaWithCapacityAndMemory(bytes, memory.as_mut_ptr().cast());
            let context = c::Clay_Initialize(arena, c::Clay_Dimensions { width, height }, errors);
            c::Clay_SetMeasureTextFunction(Some(measure), ptr::null_mut());
            c::Clay_SetCurrentContext(ptr::null_mut());
            Self { context, _memory: memory }
        }
    }

    pub(super) fn enter(&mut self) -> Entered<'_> {
        let _lock = lock();
        // SAFETY: the lock is held, and the context is borrowed until it is no longer current.
        unsafe { c::Clay_SetCurrentContext(self.context) };
        Entered { _context: self, _lock }
    }
}

impl Entered<'_> {
    pub(super) fn lay_out(&mut self, script: &Script) -> &[c::Clay_RenderCommand] {
        // SAFETY: a script closes what it opens, its texts are static, and Clay only reads their
        // configurations. The commands are in the context's memory until the next layout.
        unsafe {
            c::Clay_BeginLayout();
            for call in &script.calls {
                match *call {
                    Call::Open(index) => {
                        c::Clay__OpenElement();
                        c::Clay__ConfigureOpenElementPtr(&script.declarations[index as usize]);
                    }
                    Call::Text(index) => {
                        let (text, config) = &script.texts[index as usize];
                        c::Clay__OpenTextElement(*text, ptr::from_ref(config).cast_mut());
                    }
                    Call::Close => c::Clay__CloseElement(),
                }
            }
            let commands = c::Clay_EndLayout();
            slice::from_raw_parts(commands.internalArray, commands.length as usize)
        }
    }
}

impl Drop for Entered<'_> {
    fn drop(&mut self) {
        // SAFETY: the lock is still held.
        unsafe { c::Clay_SetCurrentContext(ptr::null_mut()) };
    }
}

fn lock() -> MutexGuard<'static, ()> {
    CURRENT.lock().unwrap_or_else(PoisonError::into_inner)
}

/// Clay measures single words and breaks the lines itself. A script's texts are ASCII.
extern "C" fn measure(
    word: c::Clay_StringSlice,
    _: *mut c::Clay_TextElementConfig,
    _: *mut c_void,
) -> c::Clay_Dimensions {
    let width = word.length as f32 * Text::CHARACTER_SIZE;
    c::Clay_Dimensions { width, height: Text::CHARACTER_SIZE }
}

/// Clay would carry on with part of the scene, and be timed on less work.
extern "C" fn fail(error: c::Clay_ErrorData) {
    panic!("Clay failed: {}", <&str>::from(error.errorText));
}
