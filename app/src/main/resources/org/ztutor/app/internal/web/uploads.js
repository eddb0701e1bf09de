// Files that the visitor chooses. They reach the server in Base64, with each call that needs them.
import {Fault} from './api.js';
import {recall, remember} from './kept.js';

const STORE = 'ztutor.images';
const MB = 1024 * 1024;
const MANIFEST = 'manifest.json';

const images = recall(STORE) ?? {};

/** `key` is the field to blame. */
export async function base64(file, key, megabytes) {
  if (file.size > megabytes * MB) {
    throw new Fault({key, message: `the file is larger than the page's limit of ${megabytes} MB`});
  }
  const url = await new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result);
    reader.onerror = () => reject(new Fault({key, message: 'the file has changed or moved since it was chosen; choose it again'}));
    reader.readAsDataURL(file);
  });
  if (!file.size) throw new Fault({key, message: 'the file is empty; choose another'});
  return url.slice(url.lastIndexOf(',') + 1);
}

export function keepImages(more) {
  Object.assign(images, more);
  remember(STORE, images);
}

/** Keeps an image and gives its name, which is a new one if another image has it and is not to be `replaced`. */
export async function keepImage(file, replaced) {
  const [, stem, ending] = file.name.replace(/^\W|[^\w .-]/g, '_').match(/^(.{1,90}).*(\.(?:png|jpe?g|svg))$/i) ?? [];
  if (!stem) throw new Fault({message: 'choose a PNG, a JPEG or an SVG'});
  const data = await base64(file, '', 4);
  let name = stem + ending;
  for (let other = 2; !replaced && (images[name] ?? data) !== data; other++) name = `${stem}-${other}${ending}`;
  keepImages({[name]: data});
  return name;
}

/** The images that are named anywhere in a form's values. */
export function imagesIn(values) {
  const text = JSON.stringify(values);
  return Object.fromEntries(Object.entries(images)
    .filter(([name]) => new RegExp(`[^\\w.-]${name.replaceAll('.', '\\.')}`).test(text)));
}

const view = async blob => new DataView(await blob.arrayBuffer());

/** The entries of a zip file, each with a way to read it. An exam's archive is too large to send for one small file. */
async function entries(zip) {
  const tail = await view(zip.slice(-0x10016));
  let end = tail.byteLength - 22;
  while (tail.getUint32(end, true) !== 0x06054b50) end--;
  const start = tail.getUint32(end + 16, true);
  const list = await view(zip.slice(start, start + tail.getUint32(end + 12, true)));
  const found = [];
  for (let at = 0; at < list.byteLength;) {
    const [method, named, extra, comment] = [10, 28, 30, 32].map(offset => list.getUint16(at + offset, true));
    const [size, header] = [20, 42].map(offset => list.getUint32(at + offset, true));
    const name = new TextDecoder().decode(new Uint8Array(list.buffer, at + 46, named));
    found.push({name, async read() {
      const local = await view(zip.slice(header, header + 30));
      const from = header + 30 + local.getUint16(26, true) + local.getUint16(28, true);
      const packed = zip.slice(from, from + size);
      return new File([method ? await new Response(packed.stream().pipeThrough(new DecompressionStream('deflate-raw'))).blob() : packed], name);
    }});
    at += 46 + named + extra + comment;
  }
  return found;
}

/** The manifest that a file is or holds, those that its exam avoided, and its sheet of marks. */
export async function manifestsIn(file, key) {
  if (!/\.zip$/i.test(file.name)) return {manifest: file, avoided: []};
  try {
    const all = await entries(file);
    const [manifest, other] = all.filter(({name}) => name.split('/').at(-1) === MANIFEST);
    if (manifest && !other) {
      const avoided = all.filter(({name}) => /(^|\/)avoid-\d+\.json$/.test(name));
      return {
        manifest: new File([await manifest.read()], `${file.name}/${MANIFEST}`),
        avoided: await Promise.all(avoided.map(one => one.read())),
        marks: await all.find(({name}) => name === manifest.name.replace(MANIFEST, 'marks.csv'))?.read(),
      };
    }
  } catch {
    throw new Fault({key, message: `the archive cannot be read; unpack it, and choose its ${MANIFEST}`});
  }
  throw new Fault({key, message: `the archive does not hold exactly one ${MANIFEST}; choose that file itself`});
}
