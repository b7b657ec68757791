<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-windrow">
    <comment>Windrow project</comment>
    <sub-class-of type="application/json"/>
    <icon name="windrow"/>
    <glob pattern="*.windrow"/>
  </mime-type>
</mime-info>
