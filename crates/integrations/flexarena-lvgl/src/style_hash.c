// Telling whether an object's style has changed.
//
// LVGL only says that something about some child has. Looking up all the properties of each child takes
// as long as LVGL's whole layout, and a listener on each would take memory outside our buffer. So each box
// keeps a hash of the values that its styles hold.

#include "internal.h"

uint32_t falv_mix(uint32_t hash, uint32_t value) {
  hash = (hash ^ value) * 0x9E3779B1u;
  return hash ^ hash >> 15;
}

static uint32_t mix_property(uint32_t hash, lv_style_prop_t property, const lv_style_value_t *value,
                             bool *has_ours) {
  if (!lv_style_prop_has_flag(property, LV_STYLE_PROP_FLAG_LAYOUT_UPDATE)) return hash;
  *has_ours |= property >= LV_STYLE_NUM_BUILT_IN_PROPS;
  return falv_mix(falv_mix(hash, property), (uint32_t)value->num);
}

// It sets `has_our_properties` if the object may have any.
uint32_t falv_style_hash(const lv_obj_t *obj, bool *has_our_properties) {
  uint32_t hash = obj->state;
  for (uint32_t index = 0; index < obj->style_cnt; index++) {
    const lv_obj_style_t *entry = &obj->styles[index];
    const lv_style_t *style = entry->style;
    if (entry->is_disabled || lv_obj_style_get_selector_part(entry->selector) != LV_PART_MAIN) continue;
    hash = falv_mix(hash, entry->selector + 1u);
    if (lv_style_is_const(style)) {
      for (const lv_style_const_prop_t *it = style->values_and_props; it->prop != LV_STYLE_PROP_INV; it++)
        hash = mix_property(hash, it->prop, &it->value, has_our_properties);
      continue;
    }
    const lv_style_value_t *values = style->values_and_props;
    for (uint32_t at = 0; at < style->prop_cnt; at++) {
      lv_style_prop_t property = ((const lv_style_prop_t *)(values + style->prop_cnt))[at];
      hash = mix_property(hash, property, &values[at], has_our_properties);
    }
  }
  return hash;
}
