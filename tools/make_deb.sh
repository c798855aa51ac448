#!/usr/bin/env bash
# make_deb.sh BUILD OUT: packages a build that was configured with --prefix=/usr.
set -euo pipefail
umask 022

build=$(realpath "$1")
mkdir -p "$2"
out=$(realpath "$2")
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
tree=$work/tree

meson install -C "$build" --destdir "$tree" --quiet
gzip -9n "$tree/usr/share/man/man1/kimlab.1"
docs=$tree/usr/share/doc/kimlab
cat "$docs/LICENSE" "$docs/FONT-LICENSE" >"$docs/copyright"
rm "$docs/LICENSE" "$docs/FONT-LICENSE"
sed -i 's/](LICENSE)/](copyright)/' "$docs/README.md"
mv "$tree/usr/share/zsh/site-functions" "$tree/usr/share/zsh/vendor-completions"

# dpkg-shlibdeps insists on a source package's control file.
mkdir "$work/debian" "$tree/DEBIAN"
touch "$work/debian/control"
depends=$(cd "$work" && dpkg-shlibdeps -O "$tree/usr/bin/kimlab" | sed 's/^shlibs:Depends=//')
version=$("$tree/usr/bin/kimlab" --version | cut -d ' ' -f 2)
architecture=$(dpkg --print-architecture)
# The project has no address of its own; whoever publishes the package gives theirs.
maintainer="${DEBFULLNAME:-The kimlab project} <${DEBEMAIL:-kimlab@example.org}>"

gzip -9n >"$docs/changelog.gz" <<CHANGELOG
kimlab ($version) unstable; urgency=medium

  * Release $version. The project's commits list the changes.

 -- $maintainer  $(date -R -d "@${SOURCE_DATE_EPOCH:-$(date +%s)}")
CHANGELOG

(cd "$tree" && find usr -type f -print0 | sort -z | xargs -0 md5sum >DEBIAN/md5sums)

cat >"$tree/DEBIAN/control" <<CONTROL
Package: kimlab
Version: $version
Architecture: $architecture
Maintainer: $maintainer
Installed-Size: $(du -sk "$tree/usr" | cut -f 1)
Depends: $depends
Suggests: cc65
Section: education
Priority: optional
Description: KIM-1 simulator on a lab bench
 The 1976 6502 single-board computer, exact to the cycle, with an oscilloscope,
 a teletype, a tape deck, instruments, a program library and a debugger.
 It brings its own monitor, so no ROM is needed.
CONTROL

package=$out/kimlab_${version}_$architecture.deb
dpkg-deb --root-owner-group --build "$tree" "$package.new" >/dev/null
mv "$package.new" "$package"
echo "$package"
