/* A Cairo surface that becomes a PNG, PDF or SVG file. */
#include "plot/canvas.h"

#include "core/error.h"
#include "plot/text.h"

#include <cairo-pdf.h>
#include <cairo-svg.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

#define BITMAP_PIXELS_PER_POINT (600.0 / 72)
#define MARKS_BITMAP_SIDE 1600
#define MOST_PDF_MARKS 20000
#define MOST_SVG_MARKS 4000

static bool open_buffer(plot_buffer *buffer) {
    buffer->stream = open_memstream(&buffer->bytes, &buffer->length);
    return buffer->stream != NULL;
}

static bool flush_buffer(plot_buffer *buffer) {
    return fflush(buffer->stream) == 0 && !ferror(buffer->stream);
}

static void free_buffer(plot_buffer *buffer) {
    if (buffer->stream) {
        fclose(buffer->stream);
        free(buffer->bytes);
    }
}

static cairo_status_t append(void *stream, const unsigned char *bytes, unsigned length) {
    return fwrite(bytes, 1, length, stream) == length ? CAIRO_STATUS_SUCCESS
                                                      : CAIRO_STATUS_NO_MEMORY;
}

static cairo_t *start_on_white(cairo_surface_t *surface) {
    cairo_t *cairo = cairo_create(surface);
    cairo_set_source_rgb(cairo, 1, 1, 1);
    cairo_paint(cairo);
    cairo_set_fill_rule(cairo, CAIRO_FILL_RULE_EVEN_ODD);
    cairo_set_tolerance(cairo, 0.03);
    cairo_surface_destroy(surface);
    return cairo;
}

bool plot_canvas_open(plot_canvas *canvas, plot_file_type type, double width, double height,
                      double scale, const char *title) {
    *canvas = (plot_canvas){.type = type, .scale = scale};
    if (!open_buffer(&canvas->drawing) || !open_buffer(&canvas->markup)) {
        return false;
    }
    cairo_surface_t *surface;
    if (type == PLOT_PNG) {
        surface =
            cairo_image_surface_create(CAIRO_FORMAT_RGB24, (int)round(width), (int)round(height));
    } else if (type == PLOT_PDF) {
        surface =
            cairo_pdf_surface_create_for_stream(append, canvas->drawing.stream, width, height);
    } else {
        surface =
            cairo_svg_surface_create_for_stream(append, canvas->drawing.stream, width, height);
        fputs("<title>", canvas->markup.stream);
        plot_write_xml(title, canvas->markup.stream);
        fprintf(canvas->markup.stream, "</title>\n<g transform=\"scale(%.9g)\">\n", scale);
    }
    canvas->cairo = start_on_white(surface);
    cairo_scale(canvas->cairo, scale, scale);
    return true;
}

dd_status plot_canvas_write(plot_canvas *canvas, FILE *file, dd_error *error) {
    cairo_surface_t *surface = cairo_get_target(canvas->cairo);
    cairo_status_t status = cairo_status(canvas->cairo);
    if (status == CAIRO_STATUS_SUCCESS && canvas->type == PLOT_PNG) {
        status = cairo_surface_write_to_png_stream(surface, append, canvas->drawing.stream);
    } else if (status == CAIRO_STATUS_SUCCESS) {
        cairo_surface_finish(surface);
        status = cairo_surface_status(surface);
    }
    if (status != CAIRO_STATUS_SUCCESS) {
        return dd_fail(error, DD_ERROR_WRITE, "cannot draw: %s", cairo_status_to_string(status));
    }
    if (!flush_buffer(&canvas->drawing) || !flush_buffer(&canvas->markup)) {
        return dd_out_of_memory(error);
    }
    const char *drawing = canvas->drawing.bytes;
    if (canvas->type == PLOT_SVG) {
        fwrite(drawing, 1, (size_t)(strrchr(drawing, '<') - drawing), file); /* up to </svg> */
        fprintf(file, "%s</g>\n</svg>\n", canvas->markup.bytes);
    } else {
        fwrite(drawing, 1, canvas->drawing.length, file);
    }
    return dd_finish_writing(file, error);
}

void plot_canvas_free(plot_canvas *canvas) {
    cairo_destroy(canvas->cairo);
    free_buffer(&canvas->drawing);
    free_buffer(&canvas->markup);
}

cairo_surface_t *plot_canvas_bitmap(const plot_canvas *canvas, plot_frame frame, int most) {
    double density = canvas->scale * (canvas->type == PLOT_PNG ? 1 : BITMAP_PIXELS_PER_POINT);
    density = fmin(density, most / fmax(frame.width, frame.height));
    return cairo_image_surface_create(CAIRO_FORMAT_RGB24, (int)ceil(density * frame.width),
                                      (int)ceil(density * frame.height));
}

void plot_canvas_place(plot_canvas *canvas, cairo_surface_t *bitmap, plot_frame frame) {
    cairo_t *cairo = canvas->cairo;
    cairo_save(cairo);
    cairo_translate(cairo, frame.x, frame.y);
    cairo_scale(cairo, frame.width / cairo_image_surface_get_width(bitmap),
                frame.height / cairo_image_surface_get_height(bitmap));
    cairo_set_source_surface(cairo, bitmap, 0, 0);
    cairo_paint(cairo);
    cairo_restore(cairo);
}

void plot_canvas_begin_marks(plot_canvas *canvas, plot_frame frame, size_t count) {
    if (canvas->type == PLOT_PNG ||
        count <= (canvas->type == PLOT_PDF ? MOST_PDF_MARKS : MOST_SVG_MARKS)) {
        return;
    }
    cairo_surface_t *bitmap = plot_canvas_bitmap(canvas, frame, MARKS_BITMAP_SIDE);
    double across = cairo_image_surface_get_width(bitmap) / frame.width;
    double down = cairo_image_surface_get_height(bitmap) / frame.height;
    canvas->bitmap_frame = frame;
    canvas->beneath = canvas->cairo;
    canvas->cairo = start_on_white(bitmap);
    cairo_scale(canvas->cairo, across, down);
    cairo_translate(canvas->cairo, -frame.x, -frame.y);
}

bool plot_canvas_end_marks(plot_canvas *canvas) {
    if (!canvas->beneath) {
        return true;
    }
    cairo_t *marks = canvas->cairo;
    bool succeeded = cairo_status(marks) == CAIRO_STATUS_SUCCESS;
    canvas->cairo = canvas->beneath;
    canvas->beneath = NULL;
    plot_canvas_place(canvas, cairo_get_target(marks), canvas->bitmap_frame);
    cairo_destroy(marks);
    return succeeded;
}
