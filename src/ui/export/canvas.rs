//! Shapes as a PNG. They are drawn straight on a canvas: an SVG loaded as an image would need a wider content security
//! policy, and browsers differ in when it is ready to be drawn.

use js_sys::{Array, Promise};
use leptos::prelude::document;
use wasm_bindgen::prelude::*;
use web_sys::{CanvasRenderingContext2d as Context, HtmlCanvasElement};

use crate::chart::shapes::{Anchor, Pen, Segment, Shape};
use crate::chart::{Scene, Theme, svg};

/// Sharp on a projector and on paper.
const SCALE: f64 = 2.0;
/// Past these, some browsers give a blank canvas without a word.
const LONGEST_SIDE: f64 = 16_000.0;
const MOST_PIXELS: f64 = 16e6;
/// That of SVG.
const MITER_LIMIT: f64 = 4.0;

/// Resolves to a blob, or to null if the browser cannot make one.
pub fn png(scene: &Scene, theme: Theme) -> Promise {
    Promise::new(&mut |resolve, reject| {
        if let Err(error) = painted(scene, theme).and_then(|canvas| canvas.to_blob(&resolve)) {
            let _ = reject.call1(&JsValue::NULL, &error);
        }
    })
}

fn painted(scene: &Scene, theme: Theme) -> Result<HtmlCanvasElement, JsValue> {
    let Scene { width, height, .. } = *scene;
    let scale = SCALE.min(LONGEST_SIDE / width.max(height)).min((MOST_PIXELS / (width * height)).sqrt());
    let canvas: HtmlCanvasElement = document().create_element("canvas")?.unchecked_into();
    canvas.set_width((width * scale) as u32);
    canvas.set_height((height * scale) as u32);
    let context: Context = canvas.get_context("2d")?.ok_or(JsValue::NULL)?.unchecked_into();
    context.scale(scale, scale)?;
    context.set_miter_limit(MITER_LIMIT);
    for shape in &scene.shapes {
        let colour = shape.paint().colour(theme).to_string();
        context.set_fill_style_str(&colour);
        context.set_stroke_style_str(&colour);
        paint(&context, shape)?;
    }
    Ok(canvas)
}

fn paint(context: &Context, shape: &Shape) -> Result<(), JsValue> {
    context.begin_path();
    match shape {
        Shape::Box { area, radius, .. } => {
            context.round_rect_with_f64(area.left, area.top, area.width(), area.height(), radius.max(0.0))?;
            context.fill();
        }
        Shape::Path { segments, pen } => {
            segments.iter().for_each(|segment| match *segment {
                Segment::Move((x, y)) => context.move_to(x, y),
                Segment::Line((x, y)) => context.line_to(x, y),
                Segment::Curve(a, b, to) => context.bezier_curve_to(a.0, a.1, b.0, b.1, to.0, to.1),
            });
            match *pen {
                Pen::Fill(_) => context.fill(),
                Pen::Solid(_, width) | Pen::Dashed(_, width) => {
                    context.set_line_dash(&pen.dashes().into_iter().flatten().map(JsValue::from).collect::<Array>())?;
                    context.set_line_width(width);
                    context.stroke();
                }
            }
        }
        Shape::Text(text) => {
            context.set_font(&format!(
                "{} {}px {}",
                if text.bold { 600 } else { 400 },
                svg::Pixels(text.size),
                svg::FONTS
            ));
            context.set_text_align(match text.anchor {
                Anchor::Start => "left",
                Anchor::Middle => "center",
                Anchor::End => "right",
            });
            context.fill_text(&text.content, text.baseline().0, text.baseline().1)?;
        }
    }
    Ok(())
}
