package org.ztutor.output.internal.pdf;

import com.openhtmltopdf.css.style.CalculatedStyle;
import com.openhtmltopdf.layout.BoxBuilder;
import com.openhtmltopdf.layout.Layer;
import com.openhtmltopdf.layout.LayoutContext;
import com.openhtmltopdf.layout.SharedContext;
import com.openhtmltopdf.outputdevice.helper.ExternalResourceControlPriority;
import com.openhtmltopdf.pdfboxout.PdfBoxFontContext;
import com.openhtmltopdf.pdfboxout.PdfBoxReplacedElementFactory;
import com.openhtmltopdf.pdfboxout.PdfBoxUserAgent;
import com.openhtmltopdf.render.BlockBox;
import com.openhtmltopdf.render.PageBox;
import com.openhtmltopdf.render.RenderingContext;
import com.openhtmltopdf.render.ViewportBox;
import com.openhtmltopdf.render.displaylist.DisplayListCollector;
import com.openhtmltopdf.render.displaylist.DisplayListContainer;
import com.openhtmltopdf.render.displaylist.DisplayListContainer.DisplayListPageContainer;
import com.openhtmltopdf.render.displaylist.DisplayListPainter;
import com.openhtmltopdf.simple.extend.XhtmlNamespaceHandler;
import com.openhtmltopdf.util.ThreadCtx;
import com.openhtmltopdf.util.XRLog;
import java.awt.Rectangle;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.ztutor.output.internal.ink.TextFonts;

/**
 * Lays one document out on pages and paints them. It does the work of openhtmltopdf's PdfBoxRenderer, which takes no other
 * output device, fonts or styles than its own.
 */
final class Pagination implements AutoCloseable {
    private static final int DOTS_PER_PIXEL = 20;
    private static final float DOTS_PER_POINT = DOTS_PER_PIXEL * 4f / 3f;

    private final PrintSource source;
    private final SharedContext context = new SharedContext();
    private final TaggingDevice device;

    Pagination(PrintSource source, Insets insets, TextFonts fonts) {
        this.source = source;
        // The layout asks whether logging is on, which fails until the log has been set up.
        XRLog.listRegisteredLoggers();
        device = new TaggingDevice(DOTS_PER_POINT, source.hasRightToLeft() ? new BidiLines(source) : null);
        PdfBoxUserAgent agent = new PdfBoxUserAgent(device);
        agent.setSharedContext(context);
        agent.setAccessController(
                ExternalResourceControlPriority.RUN_BEFORE_RESOLVING_URI,
                (address, type) -> address.startsWith("data:image/"));
        PrintFonts text = new PrintFonts(fonts, source.fallbacks());
        context.setUserAgentCallback(agent);
        context.setNamespaceHandler(new XhtmlNamespaceHandler());
        context.setFontResolver(text);
        context.setTextRenderer(text);
        context.setLineBreaker(new WordBreaks());
        context.setReplacedElementFactory(new PdfBoxReplacedElementFactory(device, null, insets.drawnBy(device), null));
        context.setDPI(72 * DOTS_PER_POINT);
        context.setDotsPerPixel(DOTS_PER_PIXEL);
        context.setPrint(true);
        context.setInteractive(false);
        context.registerWithThread();
    }

    /** The box of the whole document. Its layer has the pages. */
    BlockBox layOut() throws IOException {
        context.setCss(new Styles(context, source.tree()));
        device.setSharedContext(context);
        LayoutContext layout = context.newLayoutContextInstance();
        layout.setFontContext(new PdfBoxFontContext());
        BlockBox root = BoxBuilder.createRootBox(layout, source.tree());
        PageBox first = Layer.createPageBox(layout, "first");
        root.setContainingBlock(
                new ViewportBox(new Rectangle(first.getContentWidth(layout), first.getContentHeight(layout))));
        root.layout(layout);
        root.getLayer().trimEmptyPages(layout, root.getLayer().getPaintingDimension(layout).height);
        root.getLayer().layoutPages(layout);
        return root;
    }

    Pdf paint(BlockBox root, PdfFile.Label label) throws IOException {
        Layer layer = root.getLayer();
        List<PageBox> pages = layer.getPages();
        RenderingContext painting = context.newRenderingContextInstance();
        painting.setFontContext(new PdfBoxFontContext());
        painting.setOutputDevice(device);
        painting.setRootLayer(layer);
        painting.setFastRenderer(true);
        painting.setPageCount(pages.size());
        device.start(root, painting);
        layer.assignPagePaintingPositions(painting, Layer.PAGED_MODE_PRINT);
        DisplayListContainer contents = new DisplayListCollector(pages).collectRoot(painting, layer);
        List<Sheet> sheets = new ArrayList<>();
        for (PageBox page : pages) {
            int number = sheets.size();
            page.setBasePagePdfPageIndex(number);
            painting.setPage(number, page);
            painting.setShadowPageNumber(-1);
            sheets.add(device.sheet(
                    page.getWidth(painting) / DOTS_PER_POINT,
                    page.getHeight(painting) / DOTS_PER_POINT,
                    () -> paint(page, contents.getPageInstructions(number), painting)));
        }
        return Pdf.of(
                new PdfFile.Part(sheets, device.fonts(), Structure.of(root, device.painted(), source.isMirrored())),
                label);
    }

    private void paint(PageBox page, DisplayListPageContainer content, RenderingContext painting) {
        page.paintBackground(painting, 0, Layer.PAGED_MODE_PRINT);
        painting.setInPageMargins(true);
        page.paintMarginAreas(painting, 0, Layer.PAGED_MODE_PRINT);
        painting.setInPageMargins(false);
        page.paintBorder(painting, 0, Layer.PAGED_MODE_PRINT);
        device.pushClip(page.getPrintClippingBounds(painting));
        device.translate(
                page.getMarginBorderPadding(painting, CalculatedStyle.LEFT),
                page.getMarginBorderPadding(painting, CalculatedStyle.TOP) - page.getPaintingTop());
        new DisplayListPainter().paint(painting, content);
        device.popClip();
    }

    @Override
    public void close() {
        ThreadCtx.cleanup();
    }
}
