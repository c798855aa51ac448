<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-kimlab-snapshot">
    <comment>kimlab snapshot</comment>
    <icon name="kimlab"/>
    <magic priority="60"><match type="string" offset="0" value="KIMLAB\x1a"/></magic>
    <!-- Other programs use this extension too, so the content decides. -->
  </mime-type>
  <mime-type type="text/x-kimlab-script">
    <comment>kimlab script</comment>
    <sub-class-of type="text/plain"/>
    <glob pattern="*.lab"/>
  </mime-type>
  <mime-type type="text/x-mos-paper-tape">
    <comment>MOS Technology paper tape</comment>
    <sub-class-of type="text/plain"/>
    <glob pattern="*.ptp"/>
    <glob pattern="*.pap"/>
  </mime-type>
  <mime-type type="application/x-kim1-tape-image">
    <comment>KIM-1 tape image</comment>
    <icon name="kimlab"/>
    <glob pattern="*.kim"/>
  </mime-type>
</mime-info>
