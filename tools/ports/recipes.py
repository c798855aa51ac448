"""What libraries.py builds for each target, and from which of the files in Debian's sources."""

from dataclasses import dataclass


@dataclass(frozen=True)
class CMake:
    """Built and installed by the library's own CMakeLists.txt, for the system that builds."""

    options: tuple[str, ...]


@dataclass(frozen=True)
class Compile:
    """Compiled from a list of files, which spares the minutes that configuring takes."""

    module: str  # Its name for pkg-config.
    sources: tuple[str, ...]  # Patterns.
    headers: tuple[str, ...]  # Patterns of files and folders, copied to the include folder.
    left_out: tuple[str, ...] = ()  # Patterns of names.
    flags: tuple[str, ...] = ()
    generated: tuple[tuple[str, str], ...] = ()  # Path and text, written into the source first.
    # A template in the source, the file to make of it, and what stands for each @NAME@.
    filled_in: tuple[tuple[str, str, tuple[tuple[str, str], ...]], ...] = ()
    links: tuple[str, ...] = ()  # The system's libraries that it calls.


@dataclass(frozen=True)
class Library:
    package: str  # Debian's source package.
    recipe: CMake | Compile
    licences: tuple[str, ...]  # Files in the source.
    needs: tuple["Library", ...] = ()


@dataclass(frozen=True)
class Target:
    compiler: str
    archiver: str
    libraries: tuple[Library, ...]
    flags: tuple[str, ...] = ("-O2", "-DNDEBUG", "-ffunction-sections", "-fdata-sections")
    revision: int = 1


def words(text: str) -> tuple[str, ...]:
    return tuple(text.split())


def switched_off(names: str) -> tuple[str, ...]:
    return tuple(f"-D{name}=OFF" for name in names.split())


# Only what draws TrueType fonts.
FREETYPE = Library("freetype", Compile(
    module="freetype2",
    sources=words("""src/base/ftbase.c src/base/ftbbox.c src/base/ftbitmap.c src/base/ftdebug.c
        src/base/ftglyph.c src/base/ftinit.c src/base/ftmm.c src/base/ftstroke.c
        src/base/ftsystem.c src/autofit/autofit.c src/psnames/psnames.c
        src/sfnt/sfnt.c src/smooth/smooth.c src/truetype/truetype.c"""),
    headers=("include/*",),
    flags=("-Iinclude", "-DFT2_BUILD_LIBRARY", "-DFT_CONFIG_OPTIONS_H=<without_zlib.h>"),
    generated=(("include/without_zlib.h", """
        #include <freetype/config/ftoption.h>
        #undef FT_CONFIG_OPTION_USE_ZLIB
        """), ("include/freetype/config/ftmodule.h", """
        FT_USE_MODULE(FT_Module_Class, autofit_module_class)
        FT_USE_MODULE(FT_Driver_ClassRec, tt_driver_class)
        FT_USE_MODULE(FT_Module_Class, sfnt_module_class)
        FT_USE_MODULE(FT_Renderer_Class, ft_smooth_renderer_class)
        """),),
), licences=("LICENSE.TXT", "docs/FTL.TXT"))


def sdl_ttf(sdl: Library) -> Library:
    recipe = Compile(module="SDL2_ttf", sources=("SDL_ttf.c",), headers=("SDL_ttf.h",))
    return Library("libsdl2-ttf", recipe, licences=("LICENSE.txt",), needs=(sdl, FREETYPE))


def defines(names: str, value: object) -> str:
    return "".join(f"#define {name} {value}\n" for name in names.split())


OGG = Library("libogg", Compile(
    module="ogg", sources=("src/*.c",), headers=("include/ogg",), flags=("-Iinclude",),
    generated=(("include/ogg/config_types.h", "#include <stdint.h>\n" + "".join(
        f"typedef {kind}_t ogg_{kind}_t;\n"
        for kind in words("int16 uint16 int32 uint32 int64 uint64"))),),
), licences=("COPYING",))

VORBIS = Library("libvorbis", Compile(
    module="vorbis", sources=("lib/*.c",), headers=("include/vorbis",),
    left_out=words("barkmel.c psytune.c tone.c vorbisfile.c"), flags=("-Iinclude", "-Ilib"),
    links=("m",),
), licences=("COPYING",), needs=(OGG,))

FLAC = Library("flac", Compile(
    module="flac", sources=("src/libFLAC/*.c",), headers=("include/FLAC",),
    left_out=("*_intrin_*.c", "metadata_iterators.c"),
    flags=words("""-Iinclude -Isrc/libFLAC/include -DFLAC__NO_DLL -DFLAC__NO_ASM -DFLAC__HAS_OGG=1
        -DHAVE_LROUND=1 -DHAVE_STDINT_H -DHAVE_FSEEKO -DPACKAGE_VERSION="1" """),
    # libsndfile never has it open a file by name.
    generated=(("include/share/win_utf8_io.h", "#define fopen_utf8 fopen"),),
), licences=("COPYING.Xiph",), needs=(OGG,))

# libsndfile takes FLAC, Vorbis and Opus only all together.
OPUS = Library("opus", Compile(
    module="opus", sources=words("src/*.c celt/*.c silk/*.c silk/float/*.c"),
    headers=("include/*.h", "opus"), left_out=("*_demo.c", "opus_compare.c"),
    flags=words("-O1 -Iinclude -Icelt -Isilk -Isilk/float -DOPUS_BUILD -DVAR_ARRAYS -DHAVE_LRINTF"),
    generated=tuple((f"opus/{name}", f'#include "../{name}"')
                    for name in ("opus.h", "opus_multistream.h")),
), licences=("COPYING",))

MPG123 = Library("mpg123", Compile(
    module="mpg123",
    sources=("src/compat/compat.c", "src/compat/compat_str.c", *(
        f"src/libmpg123/{name}.c" for name in words("""dct64 equalizer feature format frame icy
            icy2utf8 id3 index layer1 layer2 layer3 libmpg123 ntom optimize parse readers stringbuf
            synth synth_8bit synth_real synth_s32 tabinit"""))),
    headers=("src/libmpg123/mpg123.h", "src/libmpg123/fmt123.h"),
    flags=words("-Isrc -Isrc/compat -Isrc/libmpg123 -DOPT_GENERIC -DREAL_IS_FLOAT"),
    generated=(("src/config.h", defines("""
        ACCURATE_ROUNDING FRAME_INDEX GAPLESS IEEE_FLOAT
        HAVE_INTTYPES_H HAVE_LIMITS_H HAVE_STDINT_H HAVE_STDIO_H HAVE_STDLIB_H HAVE_STRERROR
        HAVE_STRING_H HAVE_STRINGS_H HAVE_SYS_STAT_H HAVE_SYS_TYPES_H HAVE_UNISTD_H
        HAVE_DIRENT_H USE_NEW_HUFFTABLE""", 1) + defines("INDEX_SIZE", 1000) + defines(
        "SIZEOF_OFF_T", "__SIZEOF_LONG__") + defines("lfs_alias_t", "long")),),
    filled_in=(("src/libmpg123/mpg123.h.in", "src/libmpg123/mpg123.h", (
        ("PACKAGE_VERSION", "1"), ("API_VERSION", "47"), ("BUILD_NO_LARGENAME", "1"),
        ("INCLUDE_STDLIB_H", "#include <stdlib.h>"),
        ("INCLUDE_SYS_TYPE_H", "#include <sys/types.h>"))),),
), licences=("COPYING",))

LAME = Library("lame", Compile(
    module="mp3lame", sources=("libmp3lame/*.c",), headers=("include/lame.h", "lame"),
    flags=words("""-O1 -Iinclude -Ilibmp3lame -DSTDC_HEADERS -DHAVE_STDINT_H -DHAVE_LIMITS_H
        -Dieee754_float32_t=float"""),
    generated=(("lame/lame.h", '#include "../lame.h"'),),
), licences=("LICENSE", "COPYING"))

CODECS = (OGG, VORBIS, FLAC, OPUS, MPG123, LAME)


def sndfile(codecs: tuple[Library, ...], on_windows: bool = False) -> Library:
    unix = "HAVE_BYTESWAP_H HAVE_ENDIAN_H HAVE_FSYNC HAVE_FTRUNCATE HAVE_GMTIME_R"
    config = (
        defines("""COMPILER_IS_GCC CPU_IS_LITTLE_ENDIAN HAVE_DECL_S_IRGRP HAVE_GETTIMEOFDAY
            HAVE_INTTYPES_H HAVE_LRINT HAVE_LRINTF HAVE_SSIZE_T HAVE_STDBOOL_H HAVE_STDINT_H
            HAVE_SYS_TIME_H HAVE_SYS_TYPES_H HAVE_UNISTD_H""", 1)
        + defines("CPU_CLIPS_NEGATIVE CPU_CLIPS_POSITIVE CPU_IS_BIG_ENDIAN", 0)
        + defines("ENABLE_EXPERIMENTAL_CODE", 0)
        + defines("HAVE_GMTIME FLAC__NO_DLL" if on_windows else unix, 1)
        + defines("OS_IS_WIN32 USE_WINDOWS_API", int(on_windows))
        + defines("HAVE_EXTERNAL_XIPH_LIBS HAVE_MPEG", int(bool(codecs)))
        + defines("PACKAGE_NAME", '"libsndfile"') + defines("PACKAGE_VERSION", '"1"'))
    return Library("libsndfile", Compile(
        module="sndfile",
        sources=("src/*.c", "src/*/*.c"),
        left_out=("test_*.c", "*_test.c", "new.c", "windows.c"),
        headers=("include/sndfile.h",),
        flags=("-Iinclude", "-Isrc", "-std=gnu99"),
        generated=(("src/config.h", config),),
    ), licences=("COPYING", "src/ALAC/LICENSE", "src/GSM610/COPYRIGHT"), needs=codecs)


PNG = Library("libpng1.6", Compile(
    module="libpng",
    sources=words("png.c pngerror.c pngget.c pngmem.c pngr*.c pngset.c pngtrans.c pngw*.c"),
    headers=("png.h", "pngconf.h", "pnglibconf.h", "scripts"),
    flags=("-O1", "-DPNG_ARM_NEON_OPT=0"),
    generated=(("pnglibconf.h", '#include "scripts/pnglibconf.h.prebuilt"'),),
    links=("z",),
), licences=("LICENSE",))

# The page draws, listens and sounds by itself. Of SDL it needs only the surfaces of SDL_ttf.
SDL_FOR_WEB = Library("libsdl2", Compile(
    module="sdl2",
    sources=words("""src/SDL_error.c src/SDL_list.c src/SDL_log.c src/atomic/*.c src/cpuinfo/*.c
        src/file/*.c src/stdlib/*.c src/thread/*.c src/thread/generic/*.c src/video/SDL_blit*.c
        src/video/SDL_fillrect.c src/video/SDL_pixels.c src/video/SDL_rect.c
        src/video/SDL_surface.c"""),
    headers=("include/*.h",),
    flags=("-Iinclude", "-DSDL_LEAN_AND_MEAN"),
), licences=("LICENSE.txt",))

# A window that kimlab paints by itself, and sound.
SDL_FOR_WINDOWS = Library("libsdl2", Compile(
    module="sdl2",
    sources=words("""src/*.c src/atomic/*.c src/audio/*.c src/audio/dummy/*.c src/audio/wasapi/*.c
        src/audio/winmm/*.c src/core/windows/SDL_windows.c src/core/windows/SDL_immdevice.c
        src/cpuinfo/*.c src/events/*.c src/file/*.c src/loadso/windows/*.c src/render/*.c
        src/stdlib/*.c src/thread/*.c src/thread/generic/SDL_syscond.c src/thread/windows/*.c
        src/timer/*.c src/timer/windows/*.c src/video/*.c src/video/dummy/*.c
        src/video/windows/*.c src/video/yuv2rgb/*.c"""),
    headers=("include/*.h",),
    flags=("-Iinclude",),
    generated=(("src/dynapi/SDL_dynapi.h", ""), ("include/SDL_config.h", "".join((
        "#pragma once\n",
        defines("""HAVE_LIBC SDL_MAIN_HANDLED SDL_LEAN_AND_MEAN SDL_HAPTIC_DISABLED
            SDL_HIDAPI_DISABLED SDL_JOYSTICK_DISABLED SDL_RENDER_DISABLED
            SDL_SENSOR_DISABLED""", 1),
        '#include "SDL_config_windows.h"\n',
        *(f"#undef SDL_{name}\n" for name in words("""AUDIO_DRIVER_DISK AUDIO_DRIVER_DSOUND
            VIDEO_OPENGL VIDEO_OPENGL_EGL VIDEO_OPENGL_ES2 VIDEO_OPENGL_WGL VIDEO_RENDER_D3D
            VIDEO_RENDER_D3D11 VIDEO_RENDER_D3D12 VIDEO_RENDER_OGL VIDEO_RENDER_OGL_ES2
            VIDEO_VULKAN""")))))),
    links=words("gdi32 imm32 ole32 oleaut32 shell32 uuid version winmm"),
), licences=("LICENSE.txt",))

# It finds X11, Wayland and the sound systems when it runs, and does without those that are missing.
SDL_FOR_LINUX = Library("libsdl2", CMake(switched_off("""
    SDL_SHARED SDL_TEST SDL_HAPTIC SDL_HIDAPI SDL_JOYSTICK SDL_SENSOR SDL_POWER SDL_VULKAN SDL_RPATH
    SDL_KMSDRM SDL_JACK SDL_NAS SDL_OSS SDL_SNDIO SDL_ESD SDL_ARTS SDL_PIPEWIRE SDL_LIBSAMPLERATE
    SDL_DISKAUDIO SDL_OFFSCREEN""")), licences=("LICENSE.txt",))

TARGETS = {
    # The browser decodes the audio that is compressed.
    "web": Target("emcc", "emar", (sdl_ttf(SDL_FOR_WEB), sndfile(codecs=()))),
    "windows": Target("x86_64-w64-mingw32-gcc", "x86_64-w64-mingw32-ar",
                      (sdl_ttf(SDL_FOR_WINDOWS), sndfile(CODECS, on_windows=True), PNG)),
    "linux": Target("gcc", "ar", (sdl_ttf(SDL_FOR_LINUX), sndfile(CODECS), PNG)),
}
