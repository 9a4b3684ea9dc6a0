package main
import ("flag";"fmt";"image";"image/draw";"image/png";"math";"os"
"github.com/mountandteapot/mount-and-teapot/game/internal/app"
"github.com/mountandteapot/mount-and-teapot/game/internal/render"
"github.com/mountandteapot/mount-and-teapot/game/internal/sim"
"github.com/mountandteapot/mount-and-teapot/game/internal/stage"
"github.com/mountandteapot/mount-and-teapot/internal/exact"
"github.com/mountandteapot/mount-and-teapot/world"
D "github.com/mountandteapot/mount-and-teapot/world/district")
var sizes=[][6]float64{{7,5,6,9,7.5,7},{5,3.5,4.5,8,6.5,6},{9,7,7,15,11,9},{7,17,7,7,25,7},{2.4,2.8,2.4},{6,6,5},{7,1,7},{8,8,8},{5,.9,.5},{2,.8,2},{.5,2.6,.5},{1.4,1.3,1.4},{4,.8,3},{},{2.6,3,2.6},{.6,1.7,.6},{.6,1.7,.6}}
func main(){
 out:=flag.String("o","/tmp/s/build/a.png",""); W:=flag.Int("w",480,""); cols:=flag.Int("c",4,""); q:=flag.Int("q",1,""); hour:=flag.Float64("hour",15,""); salt:=flag.Int("s",1,""); far:=flag.Float64("far",1,"")
 flag.Parse(); H:=*W*3/4; n:=flag.NArg()
 sheet:=image.NewRGBA(image.Rect(0,0,*cols**W,(n+*cols-1) / *cols*H))
 w,_:=world.Open("continent","1"); st:=stage.New(); d:=exact.Dice(*salt)
 var at exact.Vec2
 for { at=exact.Vec2{X:d.Between(-5000,5000),Z:d.Between(-5000,5000)}; h:=w.Height(at.X,at.Z); ok:=h>w.WaterAt(at.X,at.Z).Level+1 && w.Biome(at.X,at.Z)==world.Grass&&w.Regions()[w.RegionAt(at.X,at.Z)].Name=="steppe"
  for i:=0;i<8&&ok;i++{p:=at.Add(exact.Forward(float64(i)*.78).Scale(12)); ok=math.Abs(w.Height(p.X,p.Z)-h)<.3}; if ok{break}}
 world.FX,world.FZ=D.Number(at.X),D.Number(at.Z); P:=D.Point{X:at.X,Y:w.Height(at.X,at.Z),Z:at.Z}
 app.RunOnce(func(){ for i,a:=range flag.Args(){
  var k,m int; view:=0.6; fmt.Sscanf(a,"%d,%d,%g",&k,&m,&view); world.Fake=D.District{}; dist,mid:=9.,2.
  switch{case k<17:
   z:=sizes[k]; if z[3]>0{for j:=range 3{z[j]=d.Between(z[j],z[j+3])}}
   world.Fake.Places=[]D.Place{{Type:D.Pagoda,Manner:D.Manner(m),Pieces:[]D.Piece{{Kind:D.PieceKind(k),Point:P,Heading:math.Pi,Width:z[0],Height:z[1],Depth:z[2],Variant:uint32(d.Between(0,1e9))}}}}
   dist,mid=max(z[0]*1.35,z[1]*1.25)+3,z[1]*.45; if k==4{dist=11}; if k>14||k==11{dist=3.2}
  case k==19: world.Fake.Signposts=[]D.Signpost{{Point:P,Arms:[]D.Arm{{1.4,"Jade Kettle Teahouse"},{-1.9,"Quiet Ford"},{1,"Wolf's Pagoda by Mixvz"}}}}; dist=6
  default: c:=D.Crossing{Type:D.CrossingType(k-16),Point:P,Heading:1.57,Length:34,Width:4.6,Water:P.Y}; c.Y+=4.5; world.Fake.Crossings=[]D.Crossing{c}; dist,mid=30,4}
  dist*=*far
  e:=at.Add(exact.Forward(math.Pi+view).Scale(dist)); hp:=e; hd:=0.
  s,_:=sim.New(w,sim.Options{Mode:sim.Free,At:&hp,Heading:&hd}); if m==9||k==16&&m>1{s.State().Horse.Pos.X+=100}
  y:=min(3.4,dist*.4); if k>16&&m==1{y=8;e=at.Add(exact.Forward(math.Pi+view).Scale(20))}
  v:=stage.View{Between:1,Quality:render.Quality(*q),Hour:*hour,Riderless:true,Free:&stage.Eye{Pos:exact.Vec3{X:e.X,Y:P.Y+y,Z:e.Z},Heading:view,Pitch:math.Atan2(mid-y,dist)}}
  st.Reset(w,s.State()); pic:=st.Picture(v,image.Pt(*W,H)); p:=image.Pt(i%*cols**W,i / *cols*H)
  draw.Draw(sheet,image.Rectangle{p,p.Add(image.Pt(*W,H))},pic,image.Point{},draw.Src)}})
 o,_:=os.Create(*out); png.Encode(o,sheet)}
