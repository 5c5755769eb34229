//! `YGConfig.h`.

use alloc::boxed::Box;
use core::ffi::{c_int, c_void};
use core::ptr::{self, NonNull};

use crate::config::{CloneFunc, Config, Logger};
use crate::node::{ConfigRef, DEFAULT_CONFIG, NodeRef};
use crate::value::Errata;

const WEB_FLEX_BASIS: c_int = 0;

#[unsafe(no_mangle)]
extern "C" fn YGConfigNew() -> ConfigRef {
    Box::leak(Box::new(Config::new()))
}

#[unsafe(no_mangle)]
extern "C" fn YGConfigGetDefault() -> ConfigRef {
    &DEFAULT_CONFIG
}

export! {
    fn YGConfigFree(config: NonNull<Config<NodeRef>>) {
        if ptr::eq(config.as_ptr(), &DEFAULT_CONFIG) {
            return DEFAULT_CONFIG.refuse(None, c"Cannot free the default config.\n");
        }
        // SAFETY: `YGConfigNew` made it, and the caller has given it up.
        drop(unsafe { Box::from_raw(config.as_ptr()) });
    }

    fn YGConfigSetUseWebDefaults(config: ConfigRef, enabled: bool) {
        config.change(|it| it.uses_web_defaults = enabled);
    }

    fn YGConfigGetUseWebDefaults(config: ConfigRef) -> bool {
        config.settings().uses_web_defaults
    }

    fn YGConfigSetPointScaleFactor(config: ConfigRef, scale: f32) {
        if scale >= 0.0 && scale.is_finite() {
            config.change(|it| it.scale = scale);
        } else {
            config.refuse(None, c"A scale factor must be a number, and zero or more.\n");
        }
    }

    fn YGConfigGetPointScaleFactor(config: ConfigRef) -> f32 {
        config.settings().scale
    }

    fn YGConfigSetErrata(config: ConfigRef, errata: c_int) {
        config.change(|it| it.errata = Errata::from_bits_retain(errata));
    }

    fn YGConfigGetErrata(config: ConfigRef) -> c_int {
        config.settings().errata.bits()
    }

    fn YGConfigSetExperimentalFeatureEnabled(config: ConfigRef, feature: c_int, enabled: bool) {
        if feature == WEB_FLEX_BASIS {
            config.change(|it| it.has_web_flex_basis = enabled);
        } else {
            config.refuse(None, c"There is no such experimental feature.\n");
        }
    }

    fn YGConfigIsExperimentalFeatureEnabled(config: ConfigRef, feature: c_int) -> bool {
        feature == WEB_FLEX_BASIS && config.settings().has_web_flex_basis
    }

    fn YGConfigSetLogger(config: ConfigRef, logger: Option<Logger<NodeRef>>) {
        config.logger.set(logger);
    }

    fn YGConfigSetCloneNodeFunc(config: ConfigRef, function: Option<CloneFunc<NodeRef>>) {
        config.clone_func.set(function);
    }

    fn YGConfigSetContext(config: ConfigRef, context: *mut c_void) {
        config.context.set(context);
    }

    fn YGConfigGetContext(config: ConfigRef) -> Option<NonNull<c_void>> {
        NonNull::new(config.context.get())
    }
}
