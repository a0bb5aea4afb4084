<?xml version="1.0"?>
<net name="onnx_Frontend_IR" version="11">
	<layers>
		<layer id="0" name="waveform" type="Parameter" version="opset1">
			<data shape="?,3,6000" element_type="f32" />
			<output>
				<port id="0" precision="FP32" names="waveform">
					<dim>-1</dim>
					<dim>3</dim>
					<dim>6000</dim>
				</port>
			</output>
		</layer>
		<layer id="1" name="preprocess//Constant_4" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="0" size="8" />
			<output>
				<port id="0" precision="I64" names="preprocess//Constant_4_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="2" name="preprocess//Constant_5" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="8" size="8" />
			<output>
				<port id="0" precision="I64" names="preprocess//Constant_5_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="3" name="preprocess//Constant_6" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="0" size="8" />
			<output>
				<port id="0" precision="I64" names="preprocess//Constant_6_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="4" name="preprocess//Constant_3" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="16" size="8" />
			<output>
				<port id="0" precision="I64" names="preprocess//Constant_3_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="5" name="preprocess//Slice" type="Slice" version="opset8">
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>3</dim>
					<dim>6000</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
				<port id="3" precision="I64">
					<dim>1</dim>
				</port>
				<port id="4" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="5" precision="FP32" names="preprocess//Slice_output_0">
					<dim>-1</dim>
					<dim>3</dim>
					<dim>5999</dim>
				</port>
			</output>
		</layer>
		<layer id="6" name="preprocess//Constant_8" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="24" size="8" />
			<output>
				<port id="0" precision="I64" names="preprocess//Constant_8_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="7" name="preprocess//Constant_9" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="32" size="8" />
			<output>
				<port id="0" precision="I64" names="preprocess//Constant_9_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="8" name="preprocess//Constant_10" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="0" size="8" />
			<output>
				<port id="0" precision="I64" names="preprocess//Constant_10_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="9" name="preprocess//Constant_7" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="16" size="8" />
			<output>
				<port id="0" precision="I64" names="preprocess//Constant_7_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="10" name="preprocess//Slice_1" type="Slice" version="opset8">
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>3</dim>
					<dim>6000</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
				<port id="3" precision="I64">
					<dim>1</dim>
				</port>
				<port id="4" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="5" precision="FP32" names="preprocess//Slice_1_output_0">
					<dim>-1</dim>
					<dim>3</dim>
					<dim>5999</dim>
				</port>
			</output>
		</layer>
		<layer id="11" name="preprocess//Sub" type="Subtract" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>3</dim>
					<dim>5999</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>-1</dim>
					<dim>3</dim>
					<dim>5999</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="preprocess//Sub_output_0">
					<dim>-1</dim>
					<dim>3</dim>
					<dim>5999</dim>
				</port>
			</output>
		</layer>
		<layer id="12" name="Constant_55033" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="40" size="4" />
			<output>
				<port id="0" precision="FP32" />
			</output>
		</layer>
		<layer id="13" name="Constant_55030" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="44" size="4" />
			<output>
				<port id="0" precision="FP32" />
			</output>
		</layer>
		<layer id="14" name="preprocess//Constant_14" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="48" size="4" />
			<output>
				<port id="0" precision="FP32" names="preprocess//Constant_14_output_0" />
			</output>
		</layer>
		<layer id="15" name="Constant_55018" type="Const" version="opset1">
			<data element_type="i64" shape="2" offset="56" size="16" />
			<output>
				<port id="0" precision="I64">
					<dim>2</dim>
				</port>
			</output>
		</layer>
		<layer id="16" name="preprocess//Flatten" type="Reshape" version="opset1">
			<data special_zero="true" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>3</dim>
					<dim>5999</dim>
				</port>
				<port id="1" precision="I64">
					<dim>2</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="preprocess//Flatten_output_0">
					<dim>-1</dim>
					<dim>17997</dim>
				</port>
			</output>
		</layer>
		<layer id="17" name="preprocess//Abs" type="Abs" version="opset1">
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>17997</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="FP32" names="preprocess//Abs_output_0">
					<dim>-1</dim>
					<dim>17997</dim>
				</port>
			</output>
		</layer>
		<layer id="18" name="preprocess//Constant_11" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="0" size="8" />
			<output>
				<port id="0" precision="I64" names="preprocess//Constant_11_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="19" name="preprocess//ReduceMax" type="ReduceMax" version="opset1">
			<data keep_dims="false" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>17997</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="preprocess//ReduceMax_output_0">
					<dim>-1</dim>
				</port>
			</output>
		</layer>
		<layer id="20" name="preprocess//Constant_12" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="0" size="8" />
			<output>
				<port id="0" precision="I64" names="preprocess//Constant_12_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="21" name="preprocess//Unsqueeze" type="Unsqueeze" version="opset1">
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="preprocess//Unsqueeze_output_0">
					<dim>-1</dim>
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="22" name="preprocess//Constant_13" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="16" size="8" />
			<output>
				<port id="0" precision="I64" names="preprocess//Constant_13_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="23" name="preprocess//Unsqueeze_1" type="Unsqueeze" version="opset1">
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="preprocess//Unsqueeze_1_output_0">
					<dim>-1</dim>
					<dim>1</dim>
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="24" name="Maximum_55031" type="Maximum" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32" />
				<port id="1" precision="FP32">
					<dim>-1</dim>
					<dim>1</dim>
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32">
					<dim>-1</dim>
					<dim>1</dim>
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="25" name="preprocess//Clip" type="Minimum" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32" />
				<port id="1" precision="FP32">
					<dim>-1</dim>
					<dim>1</dim>
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="preprocess//Clip_output_0">
					<dim>-1</dim>
					<dim>1</dim>
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="26" name="preprocess//Reciprocal" type="Divide" version="opset1">
			<data auto_broadcast="numpy" m_pythondiv="true" />
			<input>
				<port id="0" precision="FP32" />
				<port id="1" precision="FP32">
					<dim>-1</dim>
					<dim>1</dim>
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="preprocess//Reciprocal_output_0">
					<dim>-1</dim>
					<dim>1</dim>
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="27" name="preprocess//Mul" type="Multiply" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>3</dim>
					<dim>5999</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>-1</dim>
					<dim>1</dim>
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="preprocess//Mul_output_0">
					<dim>-1</dim>
					<dim>3</dim>
					<dim>5999</dim>
				</port>
			</output>
		</layer>
		<layer id="28" name="preprocess//Constant_16" type="Const" version="opset1">
			<data element_type="i64" shape="2" offset="72" size="16" />
			<output>
				<port id="0" precision="I64" names="preprocess//Constant_16_output_0">
					<dim>2</dim>
				</port>
			</output>
		</layer>
		<layer id="29" name="Constant_55039" type="Const" version="opset1">
			<data element_type="i64" shape="" offset="24" size="8" />
			<output>
				<port id="0" precision="I64" />
			</output>
		</layer>
		<layer id="30" name="preprocess//Constant_15" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="88" size="8" />
			<output>
				<port id="0" precision="I64" names="preprocess//Constant_15_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="31" name="preprocess//ConstantOfShape" type="Broadcast" version="opset3">
			<data mode="numpy" />
			<input>
				<port id="0" precision="I64" />
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64" names="preprocess//ConstantOfShape_output_0">
					<dim>4</dim>
				</port>
			</output>
		</layer>
		<layer id="32" name="preprocess//Concat" type="Concat" version="opset1">
			<data axis="0" />
			<input>
				<port id="0" precision="I64">
					<dim>2</dim>
				</port>
				<port id="1" precision="I64">
					<dim>4</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64" names="preprocess//Concat_output_0">
					<dim>6</dim>
				</port>
			</output>
		</layer>
		<layer id="33" name="preprocess//Constant_17" type="Const" version="opset1">
			<data element_type="i64" shape="2" offset="96" size="16" />
			<output>
				<port id="0" precision="I64" names="preprocess//Constant_17_output_0">
					<dim>2</dim>
				</port>
			</output>
		</layer>
		<layer id="34" name="preprocess//Reshape" type="Reshape" version="opset1">
			<data special_zero="true" />
			<input>
				<port id="0" precision="I64">
					<dim>6</dim>
				</port>
				<port id="1" precision="I64">
					<dim>2</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64" names="preprocess//Reshape_output_0">
					<dim>3</dim>
					<dim>2</dim>
				</port>
			</output>
		</layer>
		<layer id="35" name="preprocess//Constant_19" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="32" size="8" />
			<output>
				<port id="0" precision="I64" names="preprocess//Constant_19_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="36" name="preprocess//Constant_20" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="112" size="8" />
			<output>
				<port id="0" precision="I64" names="preprocess//Constant_20_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="37" name="preprocess//Constant_21" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="32" size="8" />
			<output>
				<port id="0" precision="I64" names="preprocess//Constant_21_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="38" name="preprocess//Constant_18" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="24" size="8" />
			<output>
				<port id="0" precision="I64" names="preprocess//Constant_18_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="39" name="preprocess//Slice_2" type="Slice" version="opset8">
			<input>
				<port id="0" precision="I64">
					<dim>3</dim>
					<dim>2</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
				<port id="3" precision="I64">
					<dim>1</dim>
				</port>
				<port id="4" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="5" precision="I64" names="preprocess//Slice_2_output_0">
					<dim>3</dim>
					<dim>2</dim>
				</port>
			</output>
		</layer>
		<layer id="40" name="Constant_55049" type="Const" version="opset1">
			<data element_type="i64" shape="2" offset="120" size="16" />
			<output>
				<port id="0" precision="I64">
					<dim>2</dim>
				</port>
			</output>
		</layer>
		<layer id="41" name="preprocess//Transpose" type="Transpose" version="opset1">
			<input>
				<port id="0" precision="I64">
					<dim>3</dim>
					<dim>2</dim>
				</port>
				<port id="1" precision="I64">
					<dim>2</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64" names="preprocess//Transpose_output_0">
					<dim>2</dim>
					<dim>3</dim>
				</port>
			</output>
		</layer>
		<layer id="42" name="preprocess//Constant_22" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="32" size="8" />
			<output>
				<port id="0" precision="I64" names="preprocess//Constant_22_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="43" name="preprocess//Reshape_1" type="Reshape" version="opset1">
			<data special_zero="true" />
			<input>
				<port id="0" precision="I64">
					<dim>2</dim>
					<dim>3</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64" names="preprocess//Reshape_1_output_0">
					<dim>6</dim>
				</port>
			</output>
		</layer>
		<layer id="44" name="preprocess//Cast" type="Convert" version="opset1">
			<data destination_type="i64" />
			<input>
				<port id="0" precision="I64">
					<dim>6</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64" names="preprocess//Cast_output_0">
					<dim>6</dim>
				</port>
			</output>
		</layer>
		<layer id="45" name="Constant_55057" type="Const" version="opset1">
			<data element_type="i64" shape="" offset="24" size="8" />
			<output>
				<port id="0" precision="I64" />
			</output>
		</layer>
		<layer id="46" name="Split_55058" type="Split" version="opset1">
			<data num_splits="2" />
			<input>
				<port id="0" precision="I64">
					<dim>6</dim>
				</port>
				<port id="1" precision="I64" />
			</input>
			<output>
				<port id="2" precision="I64">
					<dim>3</dim>
				</port>
				<port id="3" precision="I64">
					<dim>3</dim>
				</port>
			</output>
		</layer>
		<layer id="47" name="Constant_55056" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="136" size="4" />
			<output>
				<port id="0" precision="FP32" />
			</output>
		</layer>
		<layer id="48" name="preprocess//Pad" type="Pad" version="opset12">
			<data pad_mode="constant" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>3</dim>
					<dim>5999</dim>
				</port>
				<port id="1" precision="I64">
					<dim>3</dim>
				</port>
				<port id="2" precision="I64">
					<dim>3</dim>
				</port>
				<port id="3" precision="FP32" />
			</input>
			<output>
				<port id="4" precision="FP32" names="preprocess//Pad_output_0">
					<dim>-1</dim>
					<dim>3</dim>
					<dim>6144</dim>
				</port>
			</output>
		</layer>
		<layer id="49" name="ShapeOf_55065" type="ShapeOf" version="opset1">
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>3</dim>
					<dim>6144</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64">
					<dim>3</dim>
				</port>
			</output>
		</layer>
		<layer id="50" name="Constant_55068" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="24" size="8" />
			<output>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="51" name="Constant_55067" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="16" size="8" />
			<output>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="52" name="Constant_55069" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="0" size="8" />
			<output>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="53" name="StridedSlice_55070" type="StridedSlice" version="opset1">
			<data begin_mask="0" end_mask="0" new_axis_mask="" shrink_axis_mask="" ellipsis_mask="" />
			<input>
				<port id="0" precision="I64">
					<dim>3</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
				<port id="3" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="4" precision="I64">
					<dim>2</dim>
				</port>
			</output>
		</layer>
		<layer id="54" name="Constant_55071" type="Const" version="opset1">
			<data element_type="i64" shape="" offset="24" size="8" />
			<output>
				<port id="0" precision="I64" />
			</output>
		</layer>
		<layer id="55" name="ReduceProd_55072" type="ReduceProd" version="opset1">
			<data keep_dims="true" />
			<input>
				<port id="0" precision="I64">
					<dim>2</dim>
				</port>
				<port id="1" precision="I64" />
			</input>
			<output>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="56" name="Constant_55073" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="32" size="8" />
			<output>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="57" name="Concat_55074" type="Concat" version="opset1">
			<data axis="0" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64">
					<dim>2</dim>
				</port>
			</output>
		</layer>
		<layer id="58" name="preprocess//Flatten_1" type="Reshape" version="opset1">
			<data special_zero="true" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>3</dim>
					<dim>6144</dim>
				</port>
				<port id="1" precision="I64">
					<dim>2</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="preprocess//Flatten_1_output_0">
					<dim>-1</dim>
					<dim>-1</dim>
				</port>
			</output>
		</layer>
		<layer id="59" name="preprocess//Constant_23" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="0" size="8" />
			<output>
				<port id="0" precision="I64" names="preprocess//Constant_23_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="60" name="preprocess//Unsqueeze_2" type="Unsqueeze" version="opset1">
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>-1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="preprocess//Unsqueeze_2_output_0">
					<dim>-1</dim>
					<dim>1</dim>
					<dim>-1</dim>
				</port>
			</output>
		</layer>
		<layer id="61" name="preprocess//Constant_24" type="Const" version="opset1">
			<data element_type="f32" shape="10, 1, 148" offset="140" size="5920" />
			<output>
				<port id="0" precision="FP32" names="preprocess//Constant_24_output_0">
					<dim>10</dim>
					<dim>1</dim>
					<dim>148</dim>
				</port>
			</output>
		</layer>
		<layer id="62" name="preprocess//Conv" type="Convolution" version="opset1">
			<data strides="4" dilations="1" pads_begin="0" pads_end="0" auto_pad="explicit" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>1</dim>
					<dim>-1</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>10</dim>
					<dim>1</dim>
					<dim>148</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="preprocess//Conv_output_0">
					<dim>-1</dim>
					<dim>10</dim>
					<dim>-1</dim>
				</port>
			</output>
		</layer>
		<layer id="63" name="preprocess//Constant_25" type="Const" version="opset1">
			<data element_type="i64" shape="4" offset="6064" size="32" />
			<output>
				<port id="0" precision="I64" names="preprocess//Constant_25_output_0">
					<dim>4</dim>
				</port>
			</output>
		</layer>
		<layer id="64" name="preprocess//Reshape_2" type="Reshape" version="opset1">
			<data special_zero="true" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>10</dim>
					<dim>-1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>4</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="preprocess//Reshape_2_output_0">
					<dim>-1</dim>
					<dim>3</dim>
					<dim>10</dim>
					<dim>1500</dim>
				</port>
			</output>
		</layer>
		<layer id="65" name="Constant_55110" type="Const" version="opset1">
			<data element_type="i64" shape="" offset="16" size="8" />
			<output>
				<port id="0" precision="I64" />
			</output>
		</layer>
		<layer id="66" name="preprocess/Constant_157" type="Const" version="opset1">
			<data element_type="i64" shape="3" offset="6096" size="24" />
			<output>
				<port id="0" precision="I64" names="preprocess/onnx::Split_71">
					<dim>3</dim>
				</port>
			</output>
		</layer>
		<layer id="67" name="preprocess//Split" type="VariadicSplit" version="opset1">
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>3</dim>
					<dim>10</dim>
					<dim>1500</dim>
				</port>
				<port id="1" precision="I64" />
				<port id="2" precision="I64">
					<dim>3</dim>
				</port>
			</input>
			<output>
				<port id="3" precision="FP32" names="preprocess//Split_output_0">
					<dim>-1</dim>
					<dim>3</dim>
					<dim>4</dim>
					<dim>1500</dim>
				</port>
				<port id="4" precision="FP32" names="preprocess//Split_output_1">
					<dim>-1</dim>
					<dim>3</dim>
					<dim>4</dim>
					<dim>1500</dim>
				</port>
				<port id="5" precision="FP32" names="preprocess//Split_output_2">
					<dim>-1</dim>
					<dim>3</dim>
					<dim>2</dim>
					<dim>1500</dim>
				</port>
			</output>
		</layer>
		<layer id="68" name="preprocess//Mul_1" type="Multiply" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>3</dim>
					<dim>4</dim>
					<dim>1500</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>-1</dim>
					<dim>3</dim>
					<dim>4</dim>
					<dim>1500</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="preprocess//Mul_1_output_0">
					<dim>-1</dim>
					<dim>3</dim>
					<dim>4</dim>
					<dim>1500</dim>
				</port>
			</output>
		</layer>
		<layer id="69" name="preprocess//Constant_26" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="16" size="8" />
			<output>
				<port id="0" precision="I64" names="preprocess//Constant_26_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="70" name="preprocess//ReduceMean" type="ReduceMean" version="opset1">
			<data keep_dims="false" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>3</dim>
					<dim>4</dim>
					<dim>1500</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="preprocess//ReduceMean_output_0">
					<dim>-1</dim>
					<dim>3</dim>
					<dim>1500</dim>
				</port>
			</output>
		</layer>
		<layer id="71" name="preprocess//Constant_28" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="16" size="8" />
			<output>
				<port id="0" precision="I64" names="preprocess//Constant_28_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="72" name="preprocess//Unsqueeze_3" type="Unsqueeze" version="opset1">
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>3</dim>
					<dim>1500</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="preprocess//Unsqueeze_3_output_0">
					<dim>-1</dim>
					<dim>3</dim>
					<dim>1</dim>
					<dim>1500</dim>
				</port>
			</output>
		</layer>
		<layer id="73" name="preprocess//Mul_2" type="Multiply" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>3</dim>
					<dim>4</dim>
					<dim>1500</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>-1</dim>
					<dim>3</dim>
					<dim>4</dim>
					<dim>1500</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="preprocess//Mul_2_output_0">
					<dim>-1</dim>
					<dim>3</dim>
					<dim>4</dim>
					<dim>1500</dim>
				</port>
			</output>
		</layer>
		<layer id="74" name="preprocess//Constant_27" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="16" size="8" />
			<output>
				<port id="0" precision="I64" names="preprocess//Constant_27_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="75" name="preprocess//ReduceMean_1" type="ReduceMean" version="opset1">
			<data keep_dims="false" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>3</dim>
					<dim>4</dim>
					<dim>1500</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="preprocess//ReduceMean_1_output_0">
					<dim>-1</dim>
					<dim>3</dim>
					<dim>1500</dim>
				</port>
			</output>
		</layer>
		<layer id="76" name="preprocess//Constant_29" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="16" size="8" />
			<output>
				<port id="0" precision="I64" names="preprocess//Constant_29_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="77" name="preprocess//Unsqueeze_4" type="Unsqueeze" version="opset1">
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>3</dim>
					<dim>1500</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="preprocess//Unsqueeze_4_output_0">
					<dim>-1</dim>
					<dim>3</dim>
					<dim>1</dim>
					<dim>1500</dim>
				</port>
			</output>
		</layer>
		<layer id="78" name="preprocess//Concat_1" type="Concat" version="opset1">
			<data axis="2" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>3</dim>
					<dim>1</dim>
					<dim>1500</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>-1</dim>
					<dim>3</dim>
					<dim>1</dim>
					<dim>1500</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="preprocess//Concat_1_output_0">
					<dim>-1</dim>
					<dim>3</dim>
					<dim>2</dim>
					<dim>1500</dim>
				</port>
			</output>
		</layer>
		<layer id="79" name="preprocess//Constant" type="Const" version="opset1">
			<data element_type="i64" shape="" offset="24" size="8" />
			<output>
				<port id="0" precision="I64" names="preprocess//Constant_output_0" />
			</output>
		</layer>
		<layer id="80" name="Constant_55123" type="Const" version="opset1">
			<data element_type="i64" shape="" offset="0" size="8" />
			<output>
				<port id="0" precision="I64" />
			</output>
		</layer>
		<layer id="81" name="preprocess//Gather" type="Gather" version="opset8">
			<data batch_dims="0" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>3</dim>
					<dim>2</dim>
					<dim>1500</dim>
				</port>
				<port id="1" precision="I64" />
				<port id="2" precision="I64" />
			</input>
			<output>
				<port id="3" precision="FP32" names="preprocess//Gather_output_0">
					<dim>-1</dim>
					<dim>2</dim>
					<dim>1500</dim>
				</port>
			</output>
		</layer>
		<layer id="82" name="preprocess//Constant_1" type="Const" version="opset1">
			<data element_type="i64" shape="" offset="0" size="8" />
			<output>
				<port id="0" precision="I64" names="preprocess//Constant_1_output_0" />
			</output>
		</layer>
		<layer id="83" name="Constant_55125" type="Const" version="opset1">
			<data element_type="i64" shape="" offset="0" size="8" />
			<output>
				<port id="0" precision="I64" />
			</output>
		</layer>
		<layer id="84" name="preprocess//Gather_1" type="Gather" version="opset8">
			<data batch_dims="0" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>3</dim>
					<dim>2</dim>
					<dim>1500</dim>
				</port>
				<port id="1" precision="I64" />
				<port id="2" precision="I64" />
			</input>
			<output>
				<port id="3" precision="FP32" names="preprocess//Gather_1_output_0">
					<dim>-1</dim>
					<dim>2</dim>
					<dim>1500</dim>
				</port>
			</output>
		</layer>
		<layer id="85" name="preprocess//Constant_2" type="Const" version="opset1">
			<data element_type="i64" shape="" offset="16" size="8" />
			<output>
				<port id="0" precision="I64" names="preprocess//Constant_2_output_0" />
			</output>
		</layer>
		<layer id="86" name="Constant_55127" type="Const" version="opset1">
			<data element_type="i64" shape="" offset="0" size="8" />
			<output>
				<port id="0" precision="I64" />
			</output>
		</layer>
		<layer id="87" name="preprocess//Gather_2" type="Gather" version="opset8">
			<data batch_dims="0" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>3</dim>
					<dim>2</dim>
					<dim>1500</dim>
				</port>
				<port id="1" precision="I64" />
				<port id="2" precision="I64" />
			</input>
			<output>
				<port id="3" precision="FP32" names="preprocess//Gather_2_output_0">
					<dim>-1</dim>
					<dim>2</dim>
					<dim>1500</dim>
				</port>
			</output>
		</layer>
		<layer id="88" name="preprocess//Add" type="Add" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>2</dim>
					<dim>1500</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>-1</dim>
					<dim>2</dim>
					<dim>1500</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="preprocess//Add_output_0">
					<dim>-1</dim>
					<dim>2</dim>
					<dim>1500</dim>
				</port>
			</output>
		</layer>
		<layer id="89" name="preprocess//Add_1" type="Add" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>2</dim>
					<dim>1500</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>-1</dim>
					<dim>2</dim>
					<dim>1500</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="preprocess//Add_1_output_0">
					<dim>-1</dim>
					<dim>2</dim>
					<dim>1500</dim>
				</port>
			</output>
		</layer>
		<layer id="90" name="preprocess//Mul_3" type="Multiply" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>3</dim>
					<dim>2</dim>
					<dim>1500</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>-1</dim>
					<dim>3</dim>
					<dim>2</dim>
					<dim>1500</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="preprocess//Mul_3_output_0">
					<dim>-1</dim>
					<dim>3</dim>
					<dim>2</dim>
					<dim>1500</dim>
				</port>
			</output>
		</layer>
		<layer id="91" name="preprocess/Constant_123" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="0" size="8" />
			<output>
				<port id="0" precision="I64" names="preprocess/onnx::ReduceSum_27">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="92" name="preprocess//ReduceSum" type="ReduceSum" version="opset1">
			<data keep_dims="false" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>3</dim>
					<dim>2</dim>
					<dim>1500</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="preprocess//ReduceSum_output_0">
					<dim>-1</dim>
					<dim>2</dim>
					<dim>1500</dim>
				</port>
			</output>
		</layer>
		<layer id="93" name="preprocess//Concat_2" type="Concat" version="opset1">
			<data axis="1" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>2</dim>
					<dim>1500</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>-1</dim>
					<dim>2</dim>
					<dim>1500</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="preprocess//Concat_2_output_0">
					<dim>-1</dim>
					<dim>4</dim>
					<dim>1500</dim>
				</port>
			</output>
		</layer>
		<layer id="94" name="preprocess//Constant_30" type="Const" version="opset1">
			<data element_type="i64" shape="3" offset="6120" size="24" />
			<output>
				<port id="0" precision="I64" names="preprocess//Constant_30_output_0">
					<dim>3</dim>
				</port>
			</output>
		</layer>
		<layer id="95" name="preprocess//Reshape_3" type="Reshape" version="opset1">
			<data special_zero="true" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>4</dim>
					<dim>1500</dim>
				</port>
				<port id="1" precision="I64">
					<dim>3</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="preprocess//Reshape_3_output_0">
					<dim>-1</dim>
					<dim>1</dim>
					<dim>1500</dim>
				</port>
			</output>
		</layer>
		<layer id="96" name="preprocess//Constant_32" type="Const" version="opset1">
			<data element_type="i64" shape="2" offset="6144" size="16" />
			<output>
				<port id="0" precision="I64" names="preprocess//Constant_32_output_0">
					<dim>2</dim>
				</port>
			</output>
		</layer>
		<layer id="97" name="Constant_55139" type="Const" version="opset1">
			<data element_type="i64" shape="" offset="24" size="8" />
			<output>
				<port id="0" precision="I64" />
			</output>
		</layer>
		<layer id="98" name="preprocess//Constant_31" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="88" size="8" />
			<output>
				<port id="0" precision="I64" names="preprocess//Constant_31_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="99" name="preprocess//ConstantOfShape_1" type="Broadcast" version="opset3">
			<data mode="numpy" />
			<input>
				<port id="0" precision="I64" />
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64" names="preprocess//ConstantOfShape_1_output_0">
					<dim>4</dim>
				</port>
			</output>
		</layer>
		<layer id="100" name="preprocess//Concat_3" type="Concat" version="opset1">
			<data axis="0" />
			<input>
				<port id="0" precision="I64">
					<dim>2</dim>
				</port>
				<port id="1" precision="I64">
					<dim>4</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64" names="preprocess//Concat_3_output_0">
					<dim>6</dim>
				</port>
			</output>
		</layer>
		<layer id="101" name="preprocess//Constant_33" type="Const" version="opset1">
			<data element_type="i64" shape="2" offset="96" size="16" />
			<output>
				<port id="0" precision="I64" names="preprocess//Constant_33_output_0">
					<dim>2</dim>
				</port>
			</output>
		</layer>
		<layer id="102" name="preprocess//Reshape_4" type="Reshape" version="opset1">
			<data special_zero="true" />
			<input>
				<port id="0" precision="I64">
					<dim>6</dim>
				</port>
				<port id="1" precision="I64">
					<dim>2</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64" names="preprocess//Reshape_4_output_0">
					<dim>3</dim>
					<dim>2</dim>
				</port>
			</output>
		</layer>
		<layer id="103" name="preprocess//Constant_35" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="32" size="8" />
			<output>
				<port id="0" precision="I64" names="preprocess//Constant_35_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="104" name="preprocess//Constant_36" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="112" size="8" />
			<output>
				<port id="0" precision="I64" names="preprocess//Constant_36_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="105" name="preprocess//Constant_37" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="32" size="8" />
			<output>
				<port id="0" precision="I64" names="preprocess//Constant_37_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="106" name="preprocess//Constant_34" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="24" size="8" />
			<output>
				<port id="0" precision="I64" names="preprocess//Constant_34_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="107" name="preprocess//Slice_3" type="Slice" version="opset8">
			<input>
				<port id="0" precision="I64">
					<dim>3</dim>
					<dim>2</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
				<port id="3" precision="I64">
					<dim>1</dim>
				</port>
				<port id="4" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="5" precision="I64" names="preprocess//Slice_3_output_0">
					<dim>3</dim>
					<dim>2</dim>
				</port>
			</output>
		</layer>
		<layer id="108" name="Constant_55149" type="Const" version="opset1">
			<data element_type="i64" shape="2" offset="120" size="16" />
			<output>
				<port id="0" precision="I64">
					<dim>2</dim>
				</port>
			</output>
		</layer>
		<layer id="109" name="preprocess//Transpose_1" type="Transpose" version="opset1">
			<input>
				<port id="0" precision="I64">
					<dim>3</dim>
					<dim>2</dim>
				</port>
				<port id="1" precision="I64">
					<dim>2</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64" names="preprocess//Transpose_1_output_0">
					<dim>2</dim>
					<dim>3</dim>
				</port>
			</output>
		</layer>
		<layer id="110" name="preprocess//Constant_38" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="32" size="8" />
			<output>
				<port id="0" precision="I64" names="preprocess//Constant_38_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="111" name="preprocess//Reshape_5" type="Reshape" version="opset1">
			<data special_zero="true" />
			<input>
				<port id="0" precision="I64">
					<dim>2</dim>
					<dim>3</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64" names="preprocess//Reshape_5_output_0">
					<dim>6</dim>
				</port>
			</output>
		</layer>
		<layer id="112" name="preprocess//Cast_1" type="Convert" version="opset1">
			<data destination_type="i64" />
			<input>
				<port id="0" precision="I64">
					<dim>6</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64" names="preprocess//Cast_1_output_0">
					<dim>6</dim>
				</port>
			</output>
		</layer>
		<layer id="113" name="Constant_55157" type="Const" version="opset1">
			<data element_type="i64" shape="" offset="24" size="8" />
			<output>
				<port id="0" precision="I64" />
			</output>
		</layer>
		<layer id="114" name="Split_55158" type="Split" version="opset1">
			<data num_splits="2" />
			<input>
				<port id="0" precision="I64">
					<dim>6</dim>
				</port>
				<port id="1" precision="I64" />
			</input>
			<output>
				<port id="2" precision="I64">
					<dim>3</dim>
				</port>
				<port id="3" precision="I64">
					<dim>3</dim>
				</port>
			</output>
		</layer>
		<layer id="115" name="Constant_55156" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="136" size="4" />
			<output>
				<port id="0" precision="FP32" />
			</output>
		</layer>
		<layer id="116" name="preprocess//Pad_1" type="Pad" version="opset12">
			<data pad_mode="constant" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>1</dim>
					<dim>1500</dim>
				</port>
				<port id="1" precision="I64">
					<dim>3</dim>
				</port>
				<port id="2" precision="I64">
					<dim>3</dim>
				</port>
				<port id="3" precision="FP32" />
			</input>
			<output>
				<port id="4" precision="FP32" names="preprocess//Pad_1_output_0">
					<dim>-1</dim>
					<dim>1</dim>
					<dim>1596</dim>
				</port>
			</output>
		</layer>
		<layer id="117" name="preprocess//Constant_39" type="Const" version="opset1">
			<data element_type="f32" shape="12, 1, 108" offset="6160" size="5184" />
			<output>
				<port id="0" precision="FP32" names="preprocess//Constant_39_output_0">
					<dim>12</dim>
					<dim>1</dim>
					<dim>108</dim>
				</port>
			</output>
		</layer>
		<layer id="118" name="preprocess//Conv_1" type="Convolution" version="opset1">
			<data strides="12" dilations="1" pads_begin="0" pads_end="0" auto_pad="explicit" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>1</dim>
					<dim>1596</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>12</dim>
					<dim>1</dim>
					<dim>108</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="preprocess//Conv_1_output_0">
					<dim>-1</dim>
					<dim>12</dim>
					<dim>125</dim>
				</port>
			</output>
		</layer>
		<layer id="119" name="Constant_55168" type="Const" version="opset1">
			<data element_type="i64" shape="3" offset="11344" size="24" />
			<output>
				<port id="0" precision="I64">
					<dim>3</dim>
				</port>
			</output>
		</layer>
		<layer id="120" name="preprocess//Transpose_2" type="Transpose" version="opset1">
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>12</dim>
					<dim>125</dim>
				</port>
				<port id="1" precision="I64">
					<dim>3</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="preprocess//Transpose_2_output_0">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>12</dim>
				</port>
			</output>
		</layer>
		<layer id="121" name="preprocess//Constant_40" type="Const" version="opset1">
			<data element_type="i64" shape="3" offset="11368" size="24" />
			<output>
				<port id="0" precision="I64" names="preprocess//Constant_40_output_0">
					<dim>3</dim>
				</port>
			</output>
		</layer>
		<layer id="122" name="preprocess//Reshape_6" type="Reshape" version="opset1">
			<data special_zero="true" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>12</dim>
				</port>
				<port id="1" precision="I64">
					<dim>3</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="preprocess//Reshape_6_output_0">
					<dim>-1</dim>
					<dim>4</dim>
					<dim>1500</dim>
				</port>
			</output>
		</layer>
		<layer id="123" name="preprocess//Constant_41" type="Const" version="opset1">
			<data element_type="f32" shape="1500" offset="11392" size="6000" />
			<output>
				<port id="0" precision="FP32" names="preprocess//Constant_41_output_0">
					<dim>1500</dim>
				</port>
			</output>
		</layer>
		<layer id="124" name="preprocess//Mul_4" type="Multiply" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>4</dim>
					<dim>1500</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>1500</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="preprocess//Mul_4_output_0">
					<dim>-1</dim>
					<dim>4</dim>
					<dim>1500</dim>
				</port>
			</output>
		</layer>
		<layer id="125" name="preprocess//Constant_42" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="17392" size="4" />
			<output>
				<port id="0" precision="FP32" names="preprocess//Constant_42_output_0" />
			</output>
		</layer>
		<layer id="126" name="preprocess//Add_2" type="Add" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>4</dim>
					<dim>1500</dim>
				</port>
				<port id="1" precision="FP32" />
			</input>
			<output>
				<port id="2" precision="FP32" names="preprocess//Add_2_output_0">
					<dim>-1</dim>
					<dim>4</dim>
					<dim>1500</dim>
				</port>
			</output>
		</layer>
		<layer id="127" name="preprocess//Sqrt" type="Sqrt" version="opset1">
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>4</dim>
					<dim>1500</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="FP32" names="preprocess//Sqrt_output_0">
					<dim>-1</dim>
					<dim>4</dim>
					<dim>1500</dim>
				</port>
			</output>
		</layer>
		<layer id="128" name="preprocess//Constant_43" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="0" size="8" />
			<output>
				<port id="0" precision="I64" names="preprocess//Constant_43_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="129" name="preprocess//Unsqueeze_5" type="Unsqueeze" version="opset1">
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>4</dim>
					<dim>1500</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="preprocess//Unsqueeze_5_output_0">
					<dim>-1</dim>
					<dim>1</dim>
					<dim>4</dim>
					<dim>1500</dim>
				</port>
			</output>
		</layer>
		<layer id="130" name="preprocess//Constant_45" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="24" size="8" />
			<output>
				<port id="0" precision="I64" names="preprocess//Constant_45_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="131" name="preprocess//Constant_46" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="0" size="8" />
			<output>
				<port id="0" precision="I64" names="preprocess//Constant_46_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="132" name="preprocess//Constant_47" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="0" size="8" />
			<output>
				<port id="0" precision="I64" names="preprocess//Constant_47_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="133" name="preprocess//Constant_44" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="16" size="8" />
			<output>
				<port id="0" precision="I64" names="preprocess//Constant_44_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="134" name="preprocess//Slice_4" type="Slice" version="opset8">
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>1</dim>
					<dim>4</dim>
					<dim>1500</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
				<port id="3" precision="I64">
					<dim>1</dim>
				</port>
				<port id="4" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="5" precision="FP32" names="preprocess//Slice_4_output_0">
					<dim>-1</dim>
					<dim>1</dim>
					<dim>1</dim>
					<dim>1500</dim>
				</port>
			</output>
		</layer>
		<layer id="135" name="preprocess//Div" type="Divide" version="opset1">
			<data auto_broadcast="numpy" m_pythondiv="false" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>3</dim>
					<dim>4</dim>
					<dim>1500</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>-1</dim>
					<dim>1</dim>
					<dim>1</dim>
					<dim>1500</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="preprocess//Div_output_0">
					<dim>-1</dim>
					<dim>3</dim>
					<dim>4</dim>
					<dim>1500</dim>
				</port>
			</output>
		</layer>
		<layer id="136" name="preprocess//Constant_53" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="24" size="8" />
			<output>
				<port id="0" precision="I64" names="preprocess//Constant_53_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="137" name="preprocess//Constant_54" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="0" size="8" />
			<output>
				<port id="0" precision="I64" names="preprocess//Constant_54_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="138" name="preprocess//Constant_55" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="0" size="8" />
			<output>
				<port id="0" precision="I64" names="preprocess//Constant_55_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="139" name="preprocess//Constant_52" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="0" size="8" />
			<output>
				<port id="0" precision="I64" names="preprocess//Constant_52_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="140" name="preprocess//Slice_6" type="Slice" version="opset8">
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>3</dim>
					<dim>4</dim>
					<dim>1500</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
				<port id="3" precision="I64">
					<dim>1</dim>
				</port>
				<port id="4" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="5" precision="FP32" names="preprocess//Slice_6_output_0">
					<dim>-1</dim>
					<dim>1</dim>
					<dim>4</dim>
					<dim>1500</dim>
				</port>
			</output>
		</layer>
		<layer id="141" name="preprocess//Constant_57" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="0" size="8" />
			<output>
				<port id="0" precision="I64" names="preprocess//Constant_57_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="142" name="preprocess//Constant_58" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="8" size="8" />
			<output>
				<port id="0" precision="I64" names="preprocess//Constant_58_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="143" name="preprocess//Constant_59" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="0" size="8" />
			<output>
				<port id="0" precision="I64" names="preprocess//Constant_59_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="144" name="preprocess//Constant_56" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="0" size="8" />
			<output>
				<port id="0" precision="I64" names="preprocess//Constant_56_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="145" name="preprocess//Slice_7" type="Slice" version="opset8">
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>3</dim>
					<dim>4</dim>
					<dim>1500</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
				<port id="3" precision="I64">
					<dim>1</dim>
				</port>
				<port id="4" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="5" precision="FP32" names="preprocess//Slice_7_output_0">
					<dim>-1</dim>
					<dim>2</dim>
					<dim>4</dim>
					<dim>1500</dim>
				</port>
			</output>
		</layer>
		<layer id="146" name="preprocess//Mul_5" type="Multiply" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>1</dim>
					<dim>4</dim>
					<dim>1500</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>-1</dim>
					<dim>2</dim>
					<dim>4</dim>
					<dim>1500</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="preprocess//Mul_5_output_0">
					<dim>-1</dim>
					<dim>2</dim>
					<dim>4</dim>
					<dim>1500</dim>
				</port>
			</output>
		</layer>
		<layer id="147" name="preprocess//Constant_60" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="16" size="8" />
			<output>
				<port id="0" precision="I64" names="preprocess//Constant_60_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="148" name="preprocess//ReduceMean_2" type="ReduceMean" version="opset1">
			<data keep_dims="true" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>2</dim>
					<dim>4</dim>
					<dim>1500</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="preprocess//ReduceMean_2_output_0">
					<dim>-1</dim>
					<dim>2</dim>
					<dim>1</dim>
					<dim>1500</dim>
				</port>
			</output>
		</layer>
		<layer id="149" name="preprocess//Constant_49" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="16" size="8" />
			<output>
				<port id="0" precision="I64" names="preprocess//Constant_49_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="150" name="preprocess//Constant_50" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="8" size="8" />
			<output>
				<port id="0" precision="I64" names="preprocess//Constant_50_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="151" name="preprocess//Constant_51" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="0" size="8" />
			<output>
				<port id="0" precision="I64" names="preprocess//Constant_51_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="152" name="preprocess//Constant_48" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="16" size="8" />
			<output>
				<port id="0" precision="I64" names="preprocess//Constant_48_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="153" name="preprocess//Slice_5" type="Slice" version="opset8">
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>1</dim>
					<dim>4</dim>
					<dim>1500</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
				<port id="3" precision="I64">
					<dim>1</dim>
				</port>
				<port id="4" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="5" precision="FP32" names="preprocess//Slice_5_output_0">
					<dim>-1</dim>
					<dim>1</dim>
					<dim>2</dim>
					<dim>1500</dim>
				</port>
			</output>
		</layer>
		<layer id="154" name="preprocess//Div_1" type="Divide" version="opset1">
			<data auto_broadcast="numpy" m_pythondiv="false" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>3</dim>
					<dim>2</dim>
					<dim>1500</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>-1</dim>
					<dim>1</dim>
					<dim>2</dim>
					<dim>1500</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="preprocess//Div_1_output_0">
					<dim>-1</dim>
					<dim>3</dim>
					<dim>2</dim>
					<dim>1500</dim>
				</port>
			</output>
		</layer>
		<layer id="155" name="preprocess//Constant_62" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="24" size="8" />
			<output>
				<port id="0" precision="I64" names="preprocess//Constant_62_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="156" name="preprocess//Constant_63" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="0" size="8" />
			<output>
				<port id="0" precision="I64" names="preprocess//Constant_63_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="157" name="preprocess//Constant_64" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="0" size="8" />
			<output>
				<port id="0" precision="I64" names="preprocess//Constant_64_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="158" name="preprocess//Constant_61" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="0" size="8" />
			<output>
				<port id="0" precision="I64" names="preprocess//Constant_61_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="159" name="preprocess//Slice_8" type="Slice" version="opset8">
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>3</dim>
					<dim>2</dim>
					<dim>1500</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
				<port id="3" precision="I64">
					<dim>1</dim>
				</port>
				<port id="4" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="5" precision="FP32" names="preprocess//Slice_8_output_0">
					<dim>-1</dim>
					<dim>1</dim>
					<dim>2</dim>
					<dim>1500</dim>
				</port>
			</output>
		</layer>
		<layer id="160" name="preprocess//Constant_66" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="0" size="8" />
			<output>
				<port id="0" precision="I64" names="preprocess//Constant_66_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="161" name="preprocess//Constant_67" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="8" size="8" />
			<output>
				<port id="0" precision="I64" names="preprocess//Constant_67_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="162" name="preprocess//Constant_68" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="0" size="8" />
			<output>
				<port id="0" precision="I64" names="preprocess//Constant_68_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="163" name="preprocess//Constant_65" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="0" size="8" />
			<output>
				<port id="0" precision="I64" names="preprocess//Constant_65_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="164" name="preprocess//Slice_9" type="Slice" version="opset8">
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>3</dim>
					<dim>2</dim>
					<dim>1500</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
				<port id="3" precision="I64">
					<dim>1</dim>
				</port>
				<port id="4" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="5" precision="FP32" names="preprocess//Slice_9_output_0">
					<dim>-1</dim>
					<dim>2</dim>
					<dim>2</dim>
					<dim>1500</dim>
				</port>
			</output>
		</layer>
		<layer id="165" name="preprocess//Mul_6" type="Multiply" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>1</dim>
					<dim>2</dim>
					<dim>1500</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>-1</dim>
					<dim>2</dim>
					<dim>2</dim>
					<dim>1500</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="preprocess//Mul_6_output_0">
					<dim>-1</dim>
					<dim>2</dim>
					<dim>2</dim>
					<dim>1500</dim>
				</port>
			</output>
		</layer>
		<layer id="166" name="preprocess//Concat_4" type="Concat" version="opset1">
			<data axis="2" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>2</dim>
					<dim>1</dim>
					<dim>1500</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>-1</dim>
					<dim>2</dim>
					<dim>2</dim>
					<dim>1500</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="preprocess//Concat_4_output_0">
					<dim>-1</dim>
					<dim>2</dim>
					<dim>3</dim>
					<dim>1500</dim>
				</port>
			</output>
		</layer>
		<layer id="167" name="preprocess//Shape" type="ShapeOf" version="opset3">
			<data output_type="i64" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>2</dim>
					<dim>3</dim>
					<dim>1500</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64" names="preprocess//Shape_output_0">
					<dim>4</dim>
				</port>
			</output>
		</layer>
		<layer id="168" name="preprocess//Constant_70" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="24" size="8" />
			<output>
				<port id="0" precision="I64" names="preprocess//Constant_70_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="169" name="preprocess//Constant_71" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="0" size="8" />
			<output>
				<port id="0" precision="I64" names="preprocess//Constant_71_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="170" name="Constant_55220" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="0" size="8" />
			<output>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="171" name="ShapeOf_55221" type="ShapeOf" version="opset3">
			<data output_type="i64" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="172" name="Broadcast_55222" type="Broadcast" version="opset3">
			<data mode="numpy" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="173" name="preprocess//Constant_69" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="24" size="8" />
			<output>
				<port id="0" precision="I64" names="preprocess//Constant_69_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="174" name="preprocess//Slice_10" type="Slice" version="opset8">
			<input>
				<port id="0" precision="I64">
					<dim>4</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
				<port id="3" precision="I64">
					<dim>1</dim>
				</port>
				<port id="4" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="5" precision="I64" names="preprocess//Slice_10_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="175" name="preprocess//Constant_75" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="32" size="8" />
			<output>
				<port id="0" precision="I64" names="preprocess//Constant_75_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="176" name="preprocess//Constant_73" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="17400" size="8" />
			<output>
				<port id="0" precision="I64" names="preprocess//Constant_73_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="177" name="preprocess//Constant_74" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="88" size="8" />
			<output>
				<port id="0" precision="I64" names="preprocess//Constant_74_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="178" name="Constant_55230" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="0" size="8" />
			<output>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="179" name="ShapeOf_55231" type="ShapeOf" version="opset3">
			<data output_type="i64" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="180" name="Broadcast_55232" type="Broadcast" version="opset3">
			<data mode="numpy" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="181" name="preprocess//Constant_72" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="24" size="8" />
			<output>
				<port id="0" precision="I64" names="preprocess//Constant_72_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="182" name="preprocess//Slice_11" type="Slice" version="opset8">
			<input>
				<port id="0" precision="I64">
					<dim>4</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
				<port id="3" precision="I64">
					<dim>1</dim>
				</port>
				<port id="4" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="5" precision="I64" names="preprocess//Slice_11_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="183" name="preprocess//Concat_5" type="Concat" version="opset1">
			<data axis="0" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="3" precision="I64" names="preprocess//Concat_5_output_0">
					<dim>3</dim>
				</port>
			</output>
		</layer>
		<layer id="184" name="preprocess//Reshape_7" type="Reshape" version="opset1">
			<data special_zero="true" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>2</dim>
					<dim>3</dim>
					<dim>1500</dim>
				</port>
				<port id="1" precision="I64">
					<dim>3</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="preprocess//Reshape_7_output_0">
					<dim>-1</dim>
					<dim>-1</dim>
					<dim>1500</dim>
				</port>
			</output>
		</layer>
		<layer id="185" name="preprocess//AveragePool" type="AvgPool" version="opset1">
			<data kernel="2" strides="2" pads_begin="0" pads_end="0" exclude-pad="false" auto_pad="explicit" rounding_type="floor" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>-1</dim>
					<dim>1500</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="FP32" names="polarisation">
					<dim>-1</dim>
					<dim>-1</dim>
					<dim>750</dim>
				</port>
			</output>
		</layer>
		<layer id="186" name="heads//Shape_4" type="ShapeOf" version="opset3">
			<data output_type="i64" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>-1</dim>
					<dim>750</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64" names="heads//Shape_4_output_0">
					<dim>3</dim>
				</port>
			</output>
		</layer>
		<layer id="187" name="heads//Constant_51" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="24" size="8" />
			<output>
				<port id="0" precision="I64" names="heads//Constant_51_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="188" name="heads//Constant_49" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="88" size="8" />
			<output>
				<port id="0" precision="I64" names="heads//Constant_49_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="189" name="heads//Constant_50" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="17400" size="8" />
			<output>
				<port id="0" precision="I64" names="heads//Constant_50_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="190" name="heads//Mod_2" type="FloorMod" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64" names="heads//Mod_2_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="191" name="heads//Constant_52" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="0" size="8" />
			<output>
				<port id="0" precision="I64" names="heads//Constant_52_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="192" name="heads//Reshape_14" type="Reshape" version="opset1">
			<data special_zero="true" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64" names="heads//Reshape_14_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="193" name="Constant_56630" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="0" size="8" />
			<output>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="194" name="ShapeOf_56631" type="ShapeOf" version="opset3">
			<data output_type="i64" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="195" name="Broadcast_56632" type="Broadcast" version="opset3">
			<data mode="numpy" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="196" name="Constant_56636" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="24" size="8" />
			<output>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="197" name="heads//Slice_7" type="Slice" version="opset8">
			<input>
				<port id="0" precision="I64">
					<dim>3</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
				<port id="3" precision="I64">
					<dim>1</dim>
				</port>
				<port id="4" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="5" precision="I64" names="heads//Slice_7_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="198" name="heads//Constant_56" type="Const" version="opset1">
			<data element_type="i64" shape="2" offset="17408" size="16" />
			<output>
				<port id="0" precision="I64" names="heads//Constant_56_output_0">
					<dim>2</dim>
				</port>
			</output>
		</layer>
		<layer id="199" name="heads//Constant_53" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="0" size="8" />
			<output>
				<port id="0" precision="I64" names="heads//Constant_53_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="200" name="heads//Add_9" type="Add" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64" names="heads//Add_9_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="201" name="heads//Constant_54" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="0" size="8" />
			<output>
				<port id="0" precision="I64" names="heads//Constant_54_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="202" name="heads//Reshape_15" type="Reshape" version="opset1">
			<data special_zero="true" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64" names="heads//Reshape_15_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="203" name="heads//Constant_55" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="8" size="8" />
			<output>
				<port id="0" precision="I64" names="heads//Constant_55_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="204" name="Constant_56643" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="0" size="8" />
			<output>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="205" name="ShapeOf_56644" type="ShapeOf" version="opset3">
			<data output_type="i64" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="206" name="Broadcast_56645" type="Broadcast" version="opset3">
			<data mode="numpy" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="207" name="Constant_56649" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="24" size="8" />
			<output>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="208" name="heads//Slice_8" type="Slice" version="opset8">
			<input>
				<port id="0" precision="I64">
					<dim>3</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
				<port id="3" precision="I64">
					<dim>1</dim>
				</port>
				<port id="4" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="5" precision="I64" names="heads//Slice_8_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="209" name="heads//Concat_4" type="Concat" version="opset1">
			<data axis="0" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>2</dim>
				</port>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="3" precision="I64" names="heads//Concat_4_output_0">
					<dim>4</dim>
				</port>
			</output>
		</layer>
		<layer id="210" name="heads//Reshape_16" type="Reshape" version="opset1">
			<data special_zero="true" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>-1</dim>
					<dim>750</dim>
				</port>
				<port id="1" precision="I64">
					<dim>4</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="heads//Reshape_16_output_0">
					<dim>-1</dim>
					<dim>2</dim>
					<dim>3</dim>
					<dim>750</dim>
				</port>
			</output>
		</layer>
		<layer id="211" name="preprocess//Shape_1" type="ShapeOf" version="opset3">
			<data output_type="i64" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>3</dim>
					<dim>4</dim>
					<dim>1500</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64" names="preprocess//Shape_1_output_0">
					<dim>4</dim>
				</port>
			</output>
		</layer>
		<layer id="212" name="preprocess//Constant_87" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="24" size="8" />
			<output>
				<port id="0" precision="I64" names="preprocess//Constant_87_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="213" name="preprocess//Constant_88" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="0" size="8" />
			<output>
				<port id="0" precision="I64" names="preprocess//Constant_88_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="214" name="Constant_55264" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="0" size="8" />
			<output>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="215" name="ShapeOf_55265" type="ShapeOf" version="opset3">
			<data output_type="i64" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="216" name="Broadcast_55266" type="Broadcast" version="opset3">
			<data mode="numpy" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="217" name="preprocess//Constant_86" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="24" size="8" />
			<output>
				<port id="0" precision="I64" names="preprocess//Constant_86_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="218" name="preprocess//Slice_14" type="Slice" version="opset8">
			<input>
				<port id="0" precision="I64">
					<dim>4</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
				<port id="3" precision="I64">
					<dim>1</dim>
				</port>
				<port id="4" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="5" precision="I64" names="preprocess//Slice_14_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="219" name="preprocess//Constant_92" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="32" size="8" />
			<output>
				<port id="0" precision="I64" names="preprocess//Constant_92_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="220" name="preprocess//Constant_90" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="17400" size="8" />
			<output>
				<port id="0" precision="I64" names="preprocess//Constant_90_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="221" name="preprocess//Constant_91" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="88" size="8" />
			<output>
				<port id="0" precision="I64" names="preprocess//Constant_91_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="222" name="Constant_55274" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="0" size="8" />
			<output>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="223" name="ShapeOf_55275" type="ShapeOf" version="opset3">
			<data output_type="i64" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="224" name="Broadcast_55276" type="Broadcast" version="opset3">
			<data mode="numpy" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="225" name="preprocess//Constant_89" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="24" size="8" />
			<output>
				<port id="0" precision="I64" names="preprocess//Constant_89_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="226" name="preprocess//Slice_15" type="Slice" version="opset8">
			<input>
				<port id="0" precision="I64">
					<dim>4</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
				<port id="3" precision="I64">
					<dim>1</dim>
				</port>
				<port id="4" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="5" precision="I64" names="preprocess//Slice_15_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="227" name="preprocess//Concat_7" type="Concat" version="opset1">
			<data axis="0" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="3" precision="I64" names="preprocess//Concat_7_output_0">
					<dim>3</dim>
				</port>
			</output>
		</layer>
		<layer id="228" name="preprocess//Reshape_8" type="Reshape" version="opset1">
			<data special_zero="true" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>3</dim>
					<dim>4</dim>
					<dim>1500</dim>
				</port>
				<port id="1" precision="I64">
					<dim>3</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="preprocess//Reshape_8_output_0">
					<dim>-1</dim>
					<dim>-1</dim>
					<dim>1500</dim>
				</port>
			</output>
		</layer>
		<layer id="229" name="preprocess//Constant_93" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="17424" size="4" />
			<output>
				<port id="0" precision="FP32" names="preprocess//Constant_93_output_0" />
			</output>
		</layer>
		<layer id="230" name="preprocess//Mul_7" type="Multiply" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>-1</dim>
					<dim>1500</dim>
				</port>
				<port id="1" precision="FP32" />
			</input>
			<output>
				<port id="2" precision="FP32" names="preprocess//Mul_7_output_0">
					<dim>-1</dim>
					<dim>-1</dim>
					<dim>1500</dim>
				</port>
			</output>
		</layer>
		<layer id="231" name="preprocess//Shape_2" type="ShapeOf" version="opset3">
			<data output_type="i64" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>3</dim>
					<dim>2</dim>
					<dim>1500</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64" names="preprocess//Shape_2_output_0">
					<dim>4</dim>
				</port>
			</output>
		</layer>
		<layer id="232" name="preprocess//Constant_95" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="24" size="8" />
			<output>
				<port id="0" precision="I64" names="preprocess//Constant_95_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="233" name="preprocess//Constant_96" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="0" size="8" />
			<output>
				<port id="0" precision="I64" names="preprocess//Constant_96_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="234" name="Constant_55290" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="0" size="8" />
			<output>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="235" name="ShapeOf_55291" type="ShapeOf" version="opset3">
			<data output_type="i64" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="236" name="Broadcast_55292" type="Broadcast" version="opset3">
			<data mode="numpy" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="237" name="preprocess//Constant_94" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="24" size="8" />
			<output>
				<port id="0" precision="I64" names="preprocess//Constant_94_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="238" name="preprocess//Slice_16" type="Slice" version="opset8">
			<input>
				<port id="0" precision="I64">
					<dim>4</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
				<port id="3" precision="I64">
					<dim>1</dim>
				</port>
				<port id="4" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="5" precision="I64" names="preprocess//Slice_16_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="239" name="preprocess//Constant_100" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="32" size="8" />
			<output>
				<port id="0" precision="I64" names="preprocess//Constant_100_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="240" name="preprocess//Constant_98" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="17400" size="8" />
			<output>
				<port id="0" precision="I64" names="preprocess//Constant_98_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="241" name="preprocess//Constant_99" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="88" size="8" />
			<output>
				<port id="0" precision="I64" names="preprocess//Constant_99_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="242" name="Constant_55300" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="0" size="8" />
			<output>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="243" name="ShapeOf_55301" type="ShapeOf" version="opset3">
			<data output_type="i64" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="244" name="Broadcast_55302" type="Broadcast" version="opset3">
			<data mode="numpy" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="245" name="preprocess//Constant_97" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="24" size="8" />
			<output>
				<port id="0" precision="I64" names="preprocess//Constant_97_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="246" name="preprocess//Slice_17" type="Slice" version="opset8">
			<input>
				<port id="0" precision="I64">
					<dim>4</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
				<port id="3" precision="I64">
					<dim>1</dim>
				</port>
				<port id="4" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="5" precision="I64" names="preprocess//Slice_17_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="247" name="preprocess//Concat_8" type="Concat" version="opset1">
			<data axis="0" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="3" precision="I64" names="preprocess//Concat_8_output_0">
					<dim>3</dim>
				</port>
			</output>
		</layer>
		<layer id="248" name="preprocess//Reshape_9" type="Reshape" version="opset1">
			<data special_zero="true" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>3</dim>
					<dim>2</dim>
					<dim>1500</dim>
				</port>
				<port id="1" precision="I64">
					<dim>3</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="preprocess//Reshape_9_output_0">
					<dim>-1</dim>
					<dim>-1</dim>
					<dim>1500</dim>
				</port>
			</output>
		</layer>
		<layer id="249" name="preprocess//Constant_77" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="24" size="8" />
			<output>
				<port id="0" precision="I64" names="preprocess//Constant_77_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="250" name="preprocess//Constant_78" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="16" size="8" />
			<output>
				<port id="0" precision="I64" names="preprocess//Constant_78_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="251" name="preprocess//Constant_79" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="0" size="8" />
			<output>
				<port id="0" precision="I64" names="preprocess//Constant_79_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="252" name="preprocess//Constant_76" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="0" size="8" />
			<output>
				<port id="0" precision="I64" names="preprocess//Constant_76_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="253" name="preprocess//Slice_12" type="Slice" version="opset8">
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>4</dim>
					<dim>1500</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
				<port id="3" precision="I64">
					<dim>1</dim>
				</port>
				<port id="4" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="5" precision="FP32" names="preprocess//Slice_12_output_0">
					<dim>-1</dim>
					<dim>2</dim>
					<dim>1500</dim>
				</port>
			</output>
		</layer>
		<layer id="254" name="preprocess//Div_2" type="Divide" version="opset1">
			<data auto_broadcast="numpy" m_pythondiv="false" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>2</dim>
					<dim>1500</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>-1</dim>
					<dim>2</dim>
					<dim>1500</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="preprocess//Div_2_output_0">
					<dim>-1</dim>
					<dim>2</dim>
					<dim>1500</dim>
				</port>
			</output>
		</layer>
		<layer id="255" name="preprocess//Div_3" type="Divide" version="opset1">
			<data auto_broadcast="numpy" m_pythondiv="false" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>2</dim>
					<dim>1500</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>-1</dim>
					<dim>2</dim>
					<dim>1500</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="preprocess//Div_3_output_0">
					<dim>-1</dim>
					<dim>2</dim>
					<dim>1500</dim>
				</port>
			</output>
		</layer>
		<layer id="256" name="preprocess//Concat_6" type="Concat" version="opset1">
			<data axis="1" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>2</dim>
					<dim>1500</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>-1</dim>
					<dim>2</dim>
					<dim>1500</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="preprocess//Concat_6_output_0">
					<dim>-1</dim>
					<dim>4</dim>
					<dim>1500</dim>
				</port>
			</output>
		</layer>
		<layer id="257" name="preprocess//Constant_101" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="17428" size="4" />
			<output>
				<port id="0" precision="FP32" names="preprocess//Constant_101_output_0" />
			</output>
		</layer>
		<layer id="258" name="preprocess//Add_4" type="Add" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>4</dim>
					<dim>1500</dim>
				</port>
				<port id="1" precision="FP32" />
			</input>
			<output>
				<port id="2" precision="FP32" names="preprocess//Add_4_output_0">
					<dim>-1</dim>
					<dim>4</dim>
					<dim>1500</dim>
				</port>
			</output>
		</layer>
		<layer id="259" name="preprocess//Log_1" type="Log" version="opset1">
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>4</dim>
					<dim>1500</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="FP32" names="preprocess//Log_1_output_0">
					<dim>-1</dim>
					<dim>4</dim>
					<dim>1500</dim>
				</port>
			</output>
		</layer>
		<layer id="260" name="preprocess//Constant_102" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="40" size="4" />
			<output>
				<port id="0" precision="FP32" names="preprocess//Constant_102_output_0" />
			</output>
		</layer>
		<layer id="261" name="preprocess//Add_5" type="Add" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>4</dim>
					<dim>1500</dim>
				</port>
				<port id="1" precision="FP32" />
			</input>
			<output>
				<port id="2" precision="FP32" names="preprocess//Add_5_output_0">
					<dim>-1</dim>
					<dim>4</dim>
					<dim>1500</dim>
				</port>
			</output>
		</layer>
		<layer id="262" name="preprocess//Constant_81" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="24" size="8" />
			<output>
				<port id="0" precision="I64" names="preprocess//Constant_81_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="263" name="preprocess//Constant_82" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="16" size="8" />
			<output>
				<port id="0" precision="I64" names="preprocess//Constant_82_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="264" name="preprocess//Constant_83" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="0" size="8" />
			<output>
				<port id="0" precision="I64" names="preprocess//Constant_83_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="265" name="preprocess//Constant_80" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="0" size="8" />
			<output>
				<port id="0" precision="I64" names="preprocess//Constant_80_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="266" name="preprocess//Slice_13" type="Slice" version="opset8">
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>4</dim>
					<dim>1500</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
				<port id="3" precision="I64">
					<dim>1</dim>
				</port>
				<port id="4" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="5" precision="FP32" names="preprocess//Slice_13_output_0">
					<dim>-1</dim>
					<dim>2</dim>
					<dim>1500</dim>
				</port>
			</output>
		</layer>
		<layer id="267" name="preprocess//Constant_84" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="32" size="8" />
			<output>
				<port id="0" precision="I64" names="preprocess//Constant_84_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="268" name="preprocess//ReduceMax_1" type="ReduceMax" version="opset1">
			<data keep_dims="true" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>2</dim>
					<dim>1500</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="preprocess//ReduceMax_1_output_0">
					<dim>-1</dim>
					<dim>2</dim>
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="269" name="preprocess//Div_4" type="Divide" version="opset1">
			<data auto_broadcast="numpy" m_pythondiv="false" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>2</dim>
					<dim>1500</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>-1</dim>
					<dim>2</dim>
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="preprocess//Div_4_output_0">
					<dim>-1</dim>
					<dim>2</dim>
					<dim>1500</dim>
				</port>
			</output>
		</layer>
		<layer id="270" name="preprocess//Constant_85" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="17432" size="4" />
			<output>
				<port id="0" precision="FP32" names="preprocess//Constant_85_output_0" />
			</output>
		</layer>
		<layer id="271" name="preprocess//Add_3" type="Add" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>2</dim>
					<dim>1500</dim>
				</port>
				<port id="1" precision="FP32" />
			</input>
			<output>
				<port id="2" precision="FP32" names="preprocess//Add_3_output_0">
					<dim>-1</dim>
					<dim>2</dim>
					<dim>1500</dim>
				</port>
			</output>
		</layer>
		<layer id="272" name="preprocess//Log" type="Log" version="opset1">
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>2</dim>
					<dim>1500</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="FP32" names="preprocess//Log_output_0">
					<dim>-1</dim>
					<dim>2</dim>
					<dim>1500</dim>
				</port>
			</output>
		</layer>
		<layer id="273" name="preprocess//Constant_103" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="17436" size="4" />
			<output>
				<port id="0" precision="FP32" names="preprocess//Constant_103_output_0" />
			</output>
		</layer>
		<layer id="274" name="preprocess//Mul_8" type="Multiply" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>2</dim>
					<dim>1500</dim>
				</port>
				<port id="1" precision="FP32" />
			</input>
			<output>
				<port id="2" precision="FP32" names="preprocess//Mul_8_output_0">
					<dim>-1</dim>
					<dim>2</dim>
					<dim>1500</dim>
				</port>
			</output>
		</layer>
		<layer id="275" name="preprocess//Constant_104" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="40" size="4" />
			<output>
				<port id="0" precision="FP32" names="preprocess//Constant_104_output_0" />
			</output>
		</layer>
		<layer id="276" name="preprocess//Add_6" type="Add" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>2</dim>
					<dim>1500</dim>
				</port>
				<port id="1" precision="FP32" />
			</input>
			<output>
				<port id="2" precision="FP32" names="preprocess//Add_6_output_0">
					<dim>-1</dim>
					<dim>2</dim>
					<dim>1500</dim>
				</port>
			</output>
		</layer>
		<layer id="277" name="preprocess//Concat_9" type="Concat" version="opset1">
			<data axis="1" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>-1</dim>
					<dim>1500</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>-1</dim>
					<dim>-1</dim>
					<dim>1500</dim>
				</port>
				<port id="2" precision="FP32">
					<dim>-1</dim>
					<dim>4</dim>
					<dim>1500</dim>
				</port>
				<port id="3" precision="FP32">
					<dim>-1</dim>
					<dim>2</dim>
					<dim>1500</dim>
				</port>
			</input>
			<output>
				<port id="4" precision="FP32" names="features">
					<dim>-1</dim>
					<dim>-1</dim>
					<dim>1500</dim>
				</port>
			</output>
		</layer>
		<layer id="278" name="preprocess//Concat_9/fq_output_0/input_low" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="17440" size="4" />
			<output>
				<port id="0" precision="FP32" />
			</output>
		</layer>
		<layer id="279" name="preprocess//Concat_9/fq_output_0/input_high" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="17444" size="4" />
			<output>
				<port id="0" precision="FP32" />
			</output>
		</layer>
		<layer id="280" name="preprocess//Concat_9/fq_output_0/output_low" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="17440" size="4" />
			<output>
				<port id="0" precision="FP32" />
			</output>
		</layer>
		<layer id="281" name="preprocess//Concat_9/fq_output_0/output_high" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="17444" size="4" />
			<output>
				<port id="0" precision="FP32" />
			</output>
		</layer>
		<layer id="282" name="preprocess//Concat_9/fq_output_0" type="FakeQuantize" version="opset1">
			<data levels="256" auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>-1</dim>
					<dim>1500</dim>
				</port>
				<port id="1" precision="FP32" />
				<port id="2" precision="FP32" />
				<port id="3" precision="FP32" />
				<port id="4" precision="FP32" />
			</input>
			<output>
				<port id="5" precision="FP32">
					<dim>-1</dim>
					<dim>-1</dim>
					<dim>1500</dim>
				</port>
			</output>
		</layer>
		<layer id="283" name="Constant_138948" type="Const" version="opset1">
			<data element_type="i8" shape="32, 24, 7" offset="17448" size="5376" />
			<output>
				<port id="0" precision="I8">
					<dim>32</dim>
					<dim>24</dim>
					<dim>7</dim>
				</port>
			</output>
		</layer>
		<layer id="284" name="Convert_138949" type="Convert" version="opset1">
			<data destination_type="f32" />
			<input>
				<port id="0" precision="I8">
					<dim>32</dim>
					<dim>24</dim>
					<dim>7</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="FP32">
					<dim>32</dim>
					<dim>24</dim>
					<dim>7</dim>
				</port>
			</output>
		</layer>
		<layer id="285" name="Constant_138950" type="Const" version="opset1">
			<data element_type="f32" shape="32, 1, 1" offset="22824" size="128" />
			<output>
				<port id="0" precision="FP32">
					<dim>32</dim>
					<dim>1</dim>
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="286" name="embedder//blocks.0/branches/branches.0/Conv/WithoutBiases/fq_weights_1" type="Multiply" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>32</dim>
					<dim>24</dim>
					<dim>7</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>32</dim>
					<dim>1</dim>
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32">
					<dim>32</dim>
					<dim>24</dim>
					<dim>7</dim>
				</port>
			</output>
		</layer>
		<layer id="287" name="embedder//blocks.0/branches/branches.0/Conv/WithoutBiases" type="Convolution" version="opset1">
			<data strides="1" dilations="1" pads_begin="3" pads_end="3" auto_pad="explicit" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>-1</dim>
					<dim>1500</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>32</dim>
					<dim>24</dim>
					<dim>7</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32">
					<dim>-1</dim>
					<dim>32</dim>
					<dim>1500</dim>
				</port>
			</output>
		</layer>
		<layer id="288" name="embedder/blocks.0.branches.0.bias" type="Const" version="opset1">
			<data element_type="f32" shape="32" offset="22952" size="128" />
			<output>
				<port id="0" precision="FP32" names="embedder/blocks.0.branches.0.bias">
					<dim>32</dim>
				</port>
			</output>
		</layer>
		<layer id="289" name="Constant_55325" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="0" size="8" />
			<output>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="290" name="ShapeOf_55331" type="ShapeOf" version="opset3">
			<data output_type="i64" />
			<input>
				<port id="0" precision="FP32">
					<dim>32</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="291" name="ShapeOf_55323" type="ShapeOf" version="opset3">
			<data output_type="i64" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>32</dim>
					<dim>1500</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64">
					<dim>3</dim>
				</port>
			</output>
		</layer>
		<layer id="292" name="ShapeOf_55324" type="ShapeOf" version="opset3">
			<data output_type="i64" />
			<input>
				<port id="0" precision="I64">
					<dim>3</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="293" name="Constant_55326" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="16" size="8" />
			<output>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="294" name="Subtract_55327" type="Subtract" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="295" name="Broadcast_55328" type="Broadcast" version="opset3">
			<data mode="numpy" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="296" name="Concat_55332" type="Concat" version="opset1">
			<data axis="0" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="3" precision="I64">
					<dim>3</dim>
				</port>
			</output>
		</layer>
		<layer id="297" name="Reshape_55333" type="Reshape" version="opset1">
			<data special_zero="false" />
			<input>
				<port id="0" precision="FP32">
					<dim>32</dim>
				</port>
				<port id="1" precision="I64">
					<dim>3</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32">
					<dim>1</dim>
					<dim>32</dim>
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="298" name="embedder//blocks.0/branches/branches.0/Conv" type="Add" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>32</dim>
					<dim>1500</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>1</dim>
					<dim>32</dim>
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="embedder//blocks.0/branches/branches.0/Conv_output_0">
					<dim>-1</dim>
					<dim>32</dim>
					<dim>1500</dim>
				</port>
			</output>
		</layer>
		<layer id="299" name="embedder//blocks.0/branches/branches.1/Constant" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="23080" size="4" />
			<output>
				<port id="0" precision="FP32" names="embedder//blocks.0/branches/branches.1/Constant_output_0" />
			</output>
		</layer>
		<layer id="300" name="embedder//blocks.0/branches/branches.1/Div" type="Divide" version="opset1">
			<data auto_broadcast="numpy" m_pythondiv="false" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>32</dim>
					<dim>1500</dim>
				</port>
				<port id="1" precision="FP32" />
			</input>
			<output>
				<port id="2" precision="FP32" names="embedder//blocks.0/branches/branches.1/Div_output_0">
					<dim>-1</dim>
					<dim>32</dim>
					<dim>1500</dim>
				</port>
			</output>
		</layer>
		<layer id="301" name="embedder//blocks.0/branches/branches.1/Erf" type="Erf" version="opset1">
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>32</dim>
					<dim>1500</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="FP32" names="embedder//blocks.0/branches/branches.1/Erf_output_0">
					<dim>-1</dim>
					<dim>32</dim>
					<dim>1500</dim>
				</port>
			</output>
		</layer>
		<layer id="302" name="embedder//blocks.0/branches/branches.1/Constant_1" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="40" size="4" />
			<output>
				<port id="0" precision="FP32" names="embedder//blocks.0/branches/branches.1/Constant_1_output_0" />
			</output>
		</layer>
		<layer id="303" name="embedder//blocks.0/branches/branches.1/Add" type="Add" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>32</dim>
					<dim>1500</dim>
				</port>
				<port id="1" precision="FP32" />
			</input>
			<output>
				<port id="2" precision="FP32" names="embedder//blocks.0/branches/branches.1/Add_output_0">
					<dim>-1</dim>
					<dim>32</dim>
					<dim>1500</dim>
				</port>
			</output>
		</layer>
		<layer id="304" name="embedder//blocks.0/branches/branches.1/Mul" type="Multiply" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>32</dim>
					<dim>1500</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>-1</dim>
					<dim>32</dim>
					<dim>1500</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="embedder//blocks.0/branches/branches.1/Mul_output_0">
					<dim>-1</dim>
					<dim>32</dim>
					<dim>1500</dim>
				</port>
			</output>
		</layer>
		<layer id="305" name="embedder//blocks.0/branches/branches.1/Constant_2" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="23084" size="4" />
			<output>
				<port id="0" precision="FP32" names="embedder//blocks.0/branches/branches.1/Constant_2_output_0" />
			</output>
		</layer>
		<layer id="306" name="embedder//blocks.0/branches/branches.1/Mul_1" type="Multiply" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>32</dim>
					<dim>1500</dim>
				</port>
				<port id="1" precision="FP32" />
			</input>
			<output>
				<port id="2" precision="FP32" names="embedder//blocks.0/branches/branches.1/Mul_1_output_0">
					<dim>-1</dim>
					<dim>32</dim>
					<dim>1500</dim>
				</port>
			</output>
		</layer>
		<layer id="307" name="embedder//blocks.0/branches/branches.1/Mul_1/fq_output_0/input_low" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="23088" size="4" />
			<output>
				<port id="0" precision="FP32" />
			</output>
		</layer>
		<layer id="308" name="embedder//blocks.0/branches/branches.1/Mul_1/fq_output_0/input_high" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="23092" size="4" />
			<output>
				<port id="0" precision="FP32" />
			</output>
		</layer>
		<layer id="309" name="embedder//blocks.0/branches/branches.1/Mul_1/fq_output_0/output_low" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="23088" size="4" />
			<output>
				<port id="0" precision="FP32" />
			</output>
		</layer>
		<layer id="310" name="embedder//blocks.0/branches/branches.1/Mul_1/fq_output_0/output_high" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="23092" size="4" />
			<output>
				<port id="0" precision="FP32" />
			</output>
		</layer>
		<layer id="311" name="embedder//blocks.0/branches/branches.1/Mul_1/fq_output_0" type="FakeQuantize" version="opset1">
			<data levels="256" auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>32</dim>
					<dim>1500</dim>
				</port>
				<port id="1" precision="FP32" />
				<port id="2" precision="FP32" />
				<port id="3" precision="FP32" />
				<port id="4" precision="FP32" />
			</input>
			<output>
				<port id="5" precision="FP32">
					<dim>-1</dim>
					<dim>32</dim>
					<dim>1500</dim>
				</port>
			</output>
		</layer>
		<layer id="312" name="Constant_138952" type="Const" version="opset1">
			<data element_type="i8" shape="32, 32, 1" offset="23096" size="1024" />
			<output>
				<port id="0" precision="I8">
					<dim>32</dim>
					<dim>32</dim>
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="313" name="Convert_138953" type="Convert" version="opset1">
			<data destination_type="f32" />
			<input>
				<port id="0" precision="I8">
					<dim>32</dim>
					<dim>32</dim>
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="FP32">
					<dim>32</dim>
					<dim>32</dim>
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="314" name="Constant_138954" type="Const" version="opset1">
			<data element_type="f32" shape="32, 1, 1" offset="24120" size="128" />
			<output>
				<port id="0" precision="FP32">
					<dim>32</dim>
					<dim>1</dim>
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="315" name="embedder//blocks.0/mix/Conv/WithoutBiases/fq_weights_1" type="Multiply" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>32</dim>
					<dim>32</dim>
					<dim>1</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>32</dim>
					<dim>1</dim>
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32">
					<dim>32</dim>
					<dim>32</dim>
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="316" name="embedder//blocks.0/mix/Conv/WithoutBiases" type="Convolution" version="opset1">
			<data strides="1" dilations="1" pads_begin="0" pads_end="0" auto_pad="explicit" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>32</dim>
					<dim>1500</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>32</dim>
					<dim>32</dim>
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32">
					<dim>-1</dim>
					<dim>32</dim>
					<dim>1500</dim>
				</port>
			</output>
		</layer>
		<layer id="317" name="embedder/blocks.0.mix.bias" type="Const" version="opset1">
			<data element_type="f32" shape="32" offset="24248" size="128" />
			<output>
				<port id="0" precision="FP32" names="embedder/blocks.0.mix.bias">
					<dim>32</dim>
				</port>
			</output>
		</layer>
		<layer id="318" name="Constant_55348" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="0" size="8" />
			<output>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="319" name="ShapeOf_55354" type="ShapeOf" version="opset3">
			<data output_type="i64" />
			<input>
				<port id="0" precision="FP32">
					<dim>32</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="320" name="ShapeOf_55346" type="ShapeOf" version="opset3">
			<data output_type="i64" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>32</dim>
					<dim>1500</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64">
					<dim>3</dim>
				</port>
			</output>
		</layer>
		<layer id="321" name="ShapeOf_55347" type="ShapeOf" version="opset3">
			<data output_type="i64" />
			<input>
				<port id="0" precision="I64">
					<dim>3</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="322" name="Constant_55349" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="16" size="8" />
			<output>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="323" name="Subtract_55350" type="Subtract" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="324" name="Broadcast_55351" type="Broadcast" version="opset3">
			<data mode="numpy" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="325" name="Concat_55355" type="Concat" version="opset1">
			<data axis="0" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="3" precision="I64">
					<dim>3</dim>
				</port>
			</output>
		</layer>
		<layer id="326" name="Reshape_55356" type="Reshape" version="opset1">
			<data special_zero="false" />
			<input>
				<port id="0" precision="FP32">
					<dim>32</dim>
				</port>
				<port id="1" precision="I64">
					<dim>3</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32">
					<dim>1</dim>
					<dim>32</dim>
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="327" name="embedder//blocks.0/mix/Conv" type="Add" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>32</dim>
					<dim>1500</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>1</dim>
					<dim>32</dim>
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="embedder//blocks.0/mix/Conv_output_0">
					<dim>-1</dim>
					<dim>32</dim>
					<dim>1500</dim>
				</port>
			</output>
		</layer>
		<layer id="328" name="Constant_55472" type="Const" version="opset1">
			<data element_type="i64" shape="3" offset="11344" size="24" />
			<output>
				<port id="0" precision="I64">
					<dim>3</dim>
				</port>
			</output>
		</layer>
		<layer id="329" name="embedder//Transpose" type="Transpose" version="opset1">
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>32</dim>
					<dim>1500</dim>
				</port>
				<port id="1" precision="I64">
					<dim>3</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="skip_0">
					<dim>-1</dim>
					<dim>1500</dim>
					<dim>32</dim>
				</port>
			</output>
		</layer>
		<layer id="330" name="heads//Constant_26" type="Const" version="opset1">
			<data element_type="i64" shape="4" offset="24376" size="32" />
			<output>
				<port id="0" precision="I64" names="heads//Constant_26_output_0">
					<dim>4</dim>
				</port>
			</output>
		</layer>
		<layer id="331" name="heads//Reshape_8" type="Reshape" version="opset1">
			<data special_zero="true" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>1500</dim>
					<dim>32</dim>
				</port>
				<port id="1" precision="I64">
					<dim>4</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="heads//Reshape_8_output_0">
					<dim>-1</dim>
					<dim>750</dim>
					<dim>2</dim>
					<dim>32</dim>
				</port>
			</output>
		</layer>
		<layer id="332" name="embedder//blocks.1/branches/branches.0/Conv/WithoutBiases/fq_input_0/input_low" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="24408" size="4" />
			<output>
				<port id="0" precision="FP32" />
			</output>
		</layer>
		<layer id="333" name="embedder//blocks.1/branches/branches.0/Conv/WithoutBiases/fq_input_0/input_high" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="24412" size="4" />
			<output>
				<port id="0" precision="FP32" />
			</output>
		</layer>
		<layer id="334" name="embedder//blocks.1/branches/branches.0/Conv/WithoutBiases/fq_input_0/output_low" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="24408" size="4" />
			<output>
				<port id="0" precision="FP32" />
			</output>
		</layer>
		<layer id="335" name="embedder//blocks.1/branches/branches.0/Conv/WithoutBiases/fq_input_0/output_high" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="24412" size="4" />
			<output>
				<port id="0" precision="FP32" />
			</output>
		</layer>
		<layer id="336" name="embedder//blocks.1/branches/branches.0/Conv/WithoutBiases/fq_input_0" type="FakeQuantize" version="opset1">
			<data levels="256" auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>32</dim>
					<dim>1500</dim>
				</port>
				<port id="1" precision="FP32" />
				<port id="2" precision="FP32" />
				<port id="3" precision="FP32" />
				<port id="4" precision="FP32" />
			</input>
			<output>
				<port id="5" precision="FP32">
					<dim>-1</dim>
					<dim>32</dim>
					<dim>1500</dim>
				</port>
			</output>
		</layer>
		<layer id="337" name="Constant_138956" type="Const" version="opset1">
			<data element_type="i8" shape="48, 32, 8" offset="24416" size="12288" />
			<output>
				<port id="0" precision="I8">
					<dim>48</dim>
					<dim>32</dim>
					<dim>8</dim>
				</port>
			</output>
		</layer>
		<layer id="338" name="Convert_138957" type="Convert" version="opset1">
			<data destination_type="f32" />
			<input>
				<port id="0" precision="I8">
					<dim>48</dim>
					<dim>32</dim>
					<dim>8</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="FP32">
					<dim>48</dim>
					<dim>32</dim>
					<dim>8</dim>
				</port>
			</output>
		</layer>
		<layer id="339" name="Constant_138958" type="Const" version="opset1">
			<data element_type="f32" shape="48, 1, 1" offset="36704" size="192" />
			<output>
				<port id="0" precision="FP32">
					<dim>48</dim>
					<dim>1</dim>
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="340" name="embedder//blocks.1/branches/branches.0/Conv/WithoutBiases/fq_weights_1" type="Multiply" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>48</dim>
					<dim>32</dim>
					<dim>8</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>48</dim>
					<dim>1</dim>
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32">
					<dim>48</dim>
					<dim>32</dim>
					<dim>8</dim>
				</port>
			</output>
		</layer>
		<layer id="341" name="embedder//blocks.1/branches/branches.0/Conv/WithoutBiases" type="Convolution" version="opset1">
			<data strides="2" dilations="1" pads_begin="3" pads_end="3" auto_pad="explicit" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>32</dim>
					<dim>1500</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>48</dim>
					<dim>32</dim>
					<dim>8</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32">
					<dim>-1</dim>
					<dim>48</dim>
					<dim>750</dim>
				</port>
			</output>
		</layer>
		<layer id="342" name="embedder/blocks.1.branches.0.bias" type="Const" version="opset1">
			<data element_type="f32" shape="48" offset="36896" size="192" />
			<output>
				<port id="0" precision="FP32" names="embedder/blocks.1.branches.0.bias">
					<dim>48</dim>
				</port>
			</output>
		</layer>
		<layer id="343" name="Constant_55363" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="0" size="8" />
			<output>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="344" name="ShapeOf_55369" type="ShapeOf" version="opset3">
			<data output_type="i64" />
			<input>
				<port id="0" precision="FP32">
					<dim>48</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="345" name="ShapeOf_55361" type="ShapeOf" version="opset3">
			<data output_type="i64" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>48</dim>
					<dim>750</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64">
					<dim>3</dim>
				</port>
			</output>
		</layer>
		<layer id="346" name="ShapeOf_55362" type="ShapeOf" version="opset3">
			<data output_type="i64" />
			<input>
				<port id="0" precision="I64">
					<dim>3</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="347" name="Constant_55364" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="16" size="8" />
			<output>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="348" name="Subtract_55365" type="Subtract" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="349" name="Broadcast_55366" type="Broadcast" version="opset3">
			<data mode="numpy" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="350" name="Concat_55370" type="Concat" version="opset1">
			<data axis="0" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="3" precision="I64">
					<dim>3</dim>
				</port>
			</output>
		</layer>
		<layer id="351" name="Reshape_55371" type="Reshape" version="opset1">
			<data special_zero="false" />
			<input>
				<port id="0" precision="FP32">
					<dim>48</dim>
				</port>
				<port id="1" precision="I64">
					<dim>3</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32">
					<dim>1</dim>
					<dim>48</dim>
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="352" name="embedder//blocks.1/branches/branches.0/Conv" type="Add" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>48</dim>
					<dim>750</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>1</dim>
					<dim>48</dim>
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="embedder//blocks.1/branches/branches.0/Conv_output_0">
					<dim>-1</dim>
					<dim>48</dim>
					<dim>750</dim>
				</port>
			</output>
		</layer>
		<layer id="353" name="embedder//blocks.1/branches/branches.1/Constant" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="23080" size="4" />
			<output>
				<port id="0" precision="FP32" names="embedder//blocks.1/branches/branches.1/Constant_output_0" />
			</output>
		</layer>
		<layer id="354" name="embedder//blocks.1/branches/branches.1/Div" type="Divide" version="opset1">
			<data auto_broadcast="numpy" m_pythondiv="false" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>48</dim>
					<dim>750</dim>
				</port>
				<port id="1" precision="FP32" />
			</input>
			<output>
				<port id="2" precision="FP32" names="embedder//blocks.1/branches/branches.1/Div_output_0">
					<dim>-1</dim>
					<dim>48</dim>
					<dim>750</dim>
				</port>
			</output>
		</layer>
		<layer id="355" name="embedder//blocks.1/branches/branches.1/Erf" type="Erf" version="opset1">
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>48</dim>
					<dim>750</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="FP32" names="embedder//blocks.1/branches/branches.1/Erf_output_0">
					<dim>-1</dim>
					<dim>48</dim>
					<dim>750</dim>
				</port>
			</output>
		</layer>
		<layer id="356" name="embedder//blocks.1/branches/branches.1/Constant_1" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="40" size="4" />
			<output>
				<port id="0" precision="FP32" names="embedder//blocks.1/branches/branches.1/Constant_1_output_0" />
			</output>
		</layer>
		<layer id="357" name="embedder//blocks.1/branches/branches.1/Add" type="Add" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>48</dim>
					<dim>750</dim>
				</port>
				<port id="1" precision="FP32" />
			</input>
			<output>
				<port id="2" precision="FP32" names="embedder//blocks.1/branches/branches.1/Add_output_0">
					<dim>-1</dim>
					<dim>48</dim>
					<dim>750</dim>
				</port>
			</output>
		</layer>
		<layer id="358" name="embedder//blocks.1/branches/branches.1/Mul" type="Multiply" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>48</dim>
					<dim>750</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>-1</dim>
					<dim>48</dim>
					<dim>750</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="embedder//blocks.1/branches/branches.1/Mul_output_0">
					<dim>-1</dim>
					<dim>48</dim>
					<dim>750</dim>
				</port>
			</output>
		</layer>
		<layer id="359" name="embedder//blocks.1/branches/branches.1/Constant_2" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="23084" size="4" />
			<output>
				<port id="0" precision="FP32" names="embedder//blocks.1/branches/branches.1/Constant_2_output_0" />
			</output>
		</layer>
		<layer id="360" name="embedder//blocks.1/branches/branches.1/Mul_1" type="Multiply" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>48</dim>
					<dim>750</dim>
				</port>
				<port id="1" precision="FP32" />
			</input>
			<output>
				<port id="2" precision="FP32" names="embedder//blocks.1/branches/branches.1/Mul_1_output_0">
					<dim>-1</dim>
					<dim>48</dim>
					<dim>750</dim>
				</port>
			</output>
		</layer>
		<layer id="361" name="embedder//blocks.1/branches/branches.1/Mul_1/fq_output_0/input_low" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="37088" size="4" />
			<output>
				<port id="0" precision="FP32" />
			</output>
		</layer>
		<layer id="362" name="embedder//blocks.1/branches/branches.1/Mul_1/fq_output_0/input_high" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="37092" size="4" />
			<output>
				<port id="0" precision="FP32" />
			</output>
		</layer>
		<layer id="363" name="embedder//blocks.1/branches/branches.1/Mul_1/fq_output_0/output_low" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="37088" size="4" />
			<output>
				<port id="0" precision="FP32" />
			</output>
		</layer>
		<layer id="364" name="embedder//blocks.1/branches/branches.1/Mul_1/fq_output_0/output_high" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="37092" size="4" />
			<output>
				<port id="0" precision="FP32" />
			</output>
		</layer>
		<layer id="365" name="embedder//blocks.1/branches/branches.1/Mul_1/fq_output_0" type="FakeQuantize" version="opset1">
			<data levels="256" auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>48</dim>
					<dim>750</dim>
				</port>
				<port id="1" precision="FP32" />
				<port id="2" precision="FP32" />
				<port id="3" precision="FP32" />
				<port id="4" precision="FP32" />
			</input>
			<output>
				<port id="5" precision="FP32">
					<dim>-1</dim>
					<dim>48</dim>
					<dim>750</dim>
				</port>
			</output>
		</layer>
		<layer id="366" name="Constant_138960" type="Const" version="opset1">
			<data element_type="i8" shape="48, 48, 1" offset="37096" size="2304" />
			<output>
				<port id="0" precision="I8">
					<dim>48</dim>
					<dim>48</dim>
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="367" name="Convert_138961" type="Convert" version="opset1">
			<data destination_type="f32" />
			<input>
				<port id="0" precision="I8">
					<dim>48</dim>
					<dim>48</dim>
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="FP32">
					<dim>48</dim>
					<dim>48</dim>
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="368" name="Constant_138962" type="Const" version="opset1">
			<data element_type="f32" shape="48, 1, 1" offset="39400" size="192" />
			<output>
				<port id="0" precision="FP32">
					<dim>48</dim>
					<dim>1</dim>
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="369" name="embedder//blocks.1/mix/Conv/WithoutBiases/fq_weights_1" type="Multiply" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>48</dim>
					<dim>48</dim>
					<dim>1</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>48</dim>
					<dim>1</dim>
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32">
					<dim>48</dim>
					<dim>48</dim>
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="370" name="embedder//blocks.1/mix/Conv/WithoutBiases" type="Convolution" version="opset1">
			<data strides="1" dilations="1" pads_begin="0" pads_end="0" auto_pad="explicit" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>48</dim>
					<dim>750</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>48</dim>
					<dim>48</dim>
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32">
					<dim>-1</dim>
					<dim>48</dim>
					<dim>750</dim>
				</port>
			</output>
		</layer>
		<layer id="371" name="embedder/blocks.1.mix.bias" type="Const" version="opset1">
			<data element_type="f32" shape="48" offset="39592" size="192" />
			<output>
				<port id="0" precision="FP32" names="embedder/blocks.1.mix.bias">
					<dim>48</dim>
				</port>
			</output>
		</layer>
		<layer id="372" name="Constant_55386" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="0" size="8" />
			<output>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="373" name="ShapeOf_55392" type="ShapeOf" version="opset3">
			<data output_type="i64" />
			<input>
				<port id="0" precision="FP32">
					<dim>48</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="374" name="ShapeOf_55384" type="ShapeOf" version="opset3">
			<data output_type="i64" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>48</dim>
					<dim>750</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64">
					<dim>3</dim>
				</port>
			</output>
		</layer>
		<layer id="375" name="ShapeOf_55385" type="ShapeOf" version="opset3">
			<data output_type="i64" />
			<input>
				<port id="0" precision="I64">
					<dim>3</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="376" name="Constant_55387" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="16" size="8" />
			<output>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="377" name="Subtract_55388" type="Subtract" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="378" name="Broadcast_55389" type="Broadcast" version="opset3">
			<data mode="numpy" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="379" name="Concat_55393" type="Concat" version="opset1">
			<data axis="0" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="3" precision="I64">
					<dim>3</dim>
				</port>
			</output>
		</layer>
		<layer id="380" name="Reshape_55394" type="Reshape" version="opset1">
			<data special_zero="false" />
			<input>
				<port id="0" precision="FP32">
					<dim>48</dim>
				</port>
				<port id="1" precision="I64">
					<dim>3</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32">
					<dim>1</dim>
					<dim>48</dim>
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="381" name="embedder//blocks.1/mix/Conv" type="Add" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>48</dim>
					<dim>750</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>1</dim>
					<dim>48</dim>
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="embedder//blocks.1/mix/Conv_output_0">
					<dim>-1</dim>
					<dim>48</dim>
					<dim>750</dim>
				</port>
			</output>
		</layer>
		<layer id="382" name="Constant_55474" type="Const" version="opset1">
			<data element_type="i64" shape="3" offset="11344" size="24" />
			<output>
				<port id="0" precision="I64">
					<dim>3</dim>
				</port>
			</output>
		</layer>
		<layer id="383" name="embedder//Transpose_1" type="Transpose" version="opset1">
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>48</dim>
					<dim>750</dim>
				</port>
				<port id="1" precision="I64">
					<dim>3</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="skip_1">
					<dim>-1</dim>
					<dim>750</dim>
					<dim>48</dim>
				</port>
			</output>
		</layer>
		<layer id="384" name="heads//Constant_20" type="Const" version="opset1">
			<data element_type="i64" shape="4" offset="39784" size="32" />
			<output>
				<port id="0" precision="I64" names="heads//Constant_20_output_0">
					<dim>4</dim>
				</port>
			</output>
		</layer>
		<layer id="385" name="heads//Reshape_6" type="Reshape" version="opset1">
			<data special_zero="true" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>750</dim>
					<dim>48</dim>
				</port>
				<port id="1" precision="I64">
					<dim>4</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="heads//Reshape_6_output_0">
					<dim>-1</dim>
					<dim>375</dim>
					<dim>2</dim>
					<dim>48</dim>
				</port>
			</output>
		</layer>
		<layer id="386" name="embedder//blocks.2/branches/branches.0/Conv/WithoutBiases/fq_input_0/input_low" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="39816" size="4" />
			<output>
				<port id="0" precision="FP32" />
			</output>
		</layer>
		<layer id="387" name="embedder//blocks.2/branches/branches.0/Conv/WithoutBiases/fq_input_0/input_high" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="39820" size="4" />
			<output>
				<port id="0" precision="FP32" />
			</output>
		</layer>
		<layer id="388" name="embedder//blocks.2/branches/branches.0/Conv/WithoutBiases/fq_input_0/output_low" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="39816" size="4" />
			<output>
				<port id="0" precision="FP32" />
			</output>
		</layer>
		<layer id="389" name="embedder//blocks.2/branches/branches.0/Conv/WithoutBiases/fq_input_0/output_high" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="39820" size="4" />
			<output>
				<port id="0" precision="FP32" />
			</output>
		</layer>
		<layer id="390" name="embedder//blocks.2/branches/branches.0/Conv/WithoutBiases/fq_input_0" type="FakeQuantize" version="opset1">
			<data levels="256" auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>48</dim>
					<dim>750</dim>
				</port>
				<port id="1" precision="FP32" />
				<port id="2" precision="FP32" />
				<port id="3" precision="FP32" />
				<port id="4" precision="FP32" />
			</input>
			<output>
				<port id="5" precision="FP32">
					<dim>-1</dim>
					<dim>48</dim>
					<dim>750</dim>
				</port>
			</output>
		</layer>
		<layer id="391" name="Constant_138964" type="Const" version="opset1">
			<data element_type="i8" shape="64, 48, 8" offset="39824" size="24576" />
			<output>
				<port id="0" precision="I8">
					<dim>64</dim>
					<dim>48</dim>
					<dim>8</dim>
				</port>
			</output>
		</layer>
		<layer id="392" name="Convert_138965" type="Convert" version="opset1">
			<data destination_type="f32" />
			<input>
				<port id="0" precision="I8">
					<dim>64</dim>
					<dim>48</dim>
					<dim>8</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="FP32">
					<dim>64</dim>
					<dim>48</dim>
					<dim>8</dim>
				</port>
			</output>
		</layer>
		<layer id="393" name="Constant_138966" type="Const" version="opset1">
			<data element_type="f32" shape="64, 1, 1" offset="64400" size="256" />
			<output>
				<port id="0" precision="FP32">
					<dim>64</dim>
					<dim>1</dim>
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="394" name="embedder//blocks.2/branches/branches.0/Conv/WithoutBiases/fq_weights_1" type="Multiply" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>64</dim>
					<dim>48</dim>
					<dim>8</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>64</dim>
					<dim>1</dim>
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32">
					<dim>64</dim>
					<dim>48</dim>
					<dim>8</dim>
				</port>
			</output>
		</layer>
		<layer id="395" name="embedder//blocks.2/branches/branches.0/Conv/WithoutBiases" type="Convolution" version="opset1">
			<data strides="2" dilations="1" pads_begin="3" pads_end="3" auto_pad="explicit" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>48</dim>
					<dim>750</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>64</dim>
					<dim>48</dim>
					<dim>8</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32">
					<dim>-1</dim>
					<dim>64</dim>
					<dim>375</dim>
				</port>
			</output>
		</layer>
		<layer id="396" name="embedder/blocks.2.branches.0.bias" type="Const" version="opset1">
			<data element_type="f32" shape="64" offset="64656" size="256" />
			<output>
				<port id="0" precision="FP32" names="embedder/blocks.2.branches.0.bias">
					<dim>64</dim>
				</port>
			</output>
		</layer>
		<layer id="397" name="Constant_55401" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="0" size="8" />
			<output>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="398" name="ShapeOf_55407" type="ShapeOf" version="opset3">
			<data output_type="i64" />
			<input>
				<port id="0" precision="FP32">
					<dim>64</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="399" name="ShapeOf_55399" type="ShapeOf" version="opset3">
			<data output_type="i64" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>64</dim>
					<dim>375</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64">
					<dim>3</dim>
				</port>
			</output>
		</layer>
		<layer id="400" name="ShapeOf_55400" type="ShapeOf" version="opset3">
			<data output_type="i64" />
			<input>
				<port id="0" precision="I64">
					<dim>3</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="401" name="Constant_55402" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="16" size="8" />
			<output>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="402" name="Subtract_55403" type="Subtract" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="403" name="Broadcast_55404" type="Broadcast" version="opset3">
			<data mode="numpy" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="404" name="Concat_55408" type="Concat" version="opset1">
			<data axis="0" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="3" precision="I64">
					<dim>3</dim>
				</port>
			</output>
		</layer>
		<layer id="405" name="Reshape_55409" type="Reshape" version="opset1">
			<data special_zero="false" />
			<input>
				<port id="0" precision="FP32">
					<dim>64</dim>
				</port>
				<port id="1" precision="I64">
					<dim>3</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32">
					<dim>1</dim>
					<dim>64</dim>
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="406" name="embedder//blocks.2/branches/branches.0/Conv" type="Add" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>64</dim>
					<dim>375</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>1</dim>
					<dim>64</dim>
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="embedder//blocks.2/branches/branches.0/Conv_output_0">
					<dim>-1</dim>
					<dim>64</dim>
					<dim>375</dim>
				</port>
			</output>
		</layer>
		<layer id="407" name="embedder//blocks.2/branches/branches.1/Constant" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="23080" size="4" />
			<output>
				<port id="0" precision="FP32" names="embedder//blocks.2/branches/branches.1/Constant_output_0" />
			</output>
		</layer>
		<layer id="408" name="embedder//blocks.2/branches/branches.1/Div" type="Divide" version="opset1">
			<data auto_broadcast="numpy" m_pythondiv="false" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>64</dim>
					<dim>375</dim>
				</port>
				<port id="1" precision="FP32" />
			</input>
			<output>
				<port id="2" precision="FP32" names="embedder//blocks.2/branches/branches.1/Div_output_0">
					<dim>-1</dim>
					<dim>64</dim>
					<dim>375</dim>
				</port>
			</output>
		</layer>
		<layer id="409" name="embedder//blocks.2/branches/branches.1/Erf" type="Erf" version="opset1">
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>64</dim>
					<dim>375</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="FP32" names="embedder//blocks.2/branches/branches.1/Erf_output_0">
					<dim>-1</dim>
					<dim>64</dim>
					<dim>375</dim>
				</port>
			</output>
		</layer>
		<layer id="410" name="embedder//blocks.2/branches/branches.1/Constant_1" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="40" size="4" />
			<output>
				<port id="0" precision="FP32" names="embedder//blocks.2/branches/branches.1/Constant_1_output_0" />
			</output>
		</layer>
		<layer id="411" name="embedder//blocks.2/branches/branches.1/Add" type="Add" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>64</dim>
					<dim>375</dim>
				</port>
				<port id="1" precision="FP32" />
			</input>
			<output>
				<port id="2" precision="FP32" names="embedder//blocks.2/branches/branches.1/Add_output_0">
					<dim>-1</dim>
					<dim>64</dim>
					<dim>375</dim>
				</port>
			</output>
		</layer>
		<layer id="412" name="embedder//blocks.2/branches/branches.1/Mul" type="Multiply" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>64</dim>
					<dim>375</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>-1</dim>
					<dim>64</dim>
					<dim>375</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="embedder//blocks.2/branches/branches.1/Mul_output_0">
					<dim>-1</dim>
					<dim>64</dim>
					<dim>375</dim>
				</port>
			</output>
		</layer>
		<layer id="413" name="embedder//blocks.2/branches/branches.1/Constant_2" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="23084" size="4" />
			<output>
				<port id="0" precision="FP32" names="embedder//blocks.2/branches/branches.1/Constant_2_output_0" />
			</output>
		</layer>
		<layer id="414" name="embedder//blocks.2/branches/branches.1/Mul_1" type="Multiply" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>64</dim>
					<dim>375</dim>
				</port>
				<port id="1" precision="FP32" />
			</input>
			<output>
				<port id="2" precision="FP32" names="embedder//blocks.2/branches/branches.1/Mul_1_output_0">
					<dim>-1</dim>
					<dim>64</dim>
					<dim>375</dim>
				</port>
			</output>
		</layer>
		<layer id="415" name="embedder//blocks.2/branches/branches.1/Mul_1/fq_output_0/input_low" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="64912" size="4" />
			<output>
				<port id="0" precision="FP32" />
			</output>
		</layer>
		<layer id="416" name="embedder//blocks.2/branches/branches.1/Mul_1/fq_output_0/input_high" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="64916" size="4" />
			<output>
				<port id="0" precision="FP32" />
			</output>
		</layer>
		<layer id="417" name="embedder//blocks.2/branches/branches.1/Mul_1/fq_output_0/output_low" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="64912" size="4" />
			<output>
				<port id="0" precision="FP32" />
			</output>
		</layer>
		<layer id="418" name="embedder//blocks.2/branches/branches.1/Mul_1/fq_output_0/output_high" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="64916" size="4" />
			<output>
				<port id="0" precision="FP32" />
			</output>
		</layer>
		<layer id="419" name="embedder//blocks.2/branches/branches.1/Mul_1/fq_output_0" type="FakeQuantize" version="opset1">
			<data levels="256" auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>64</dim>
					<dim>375</dim>
				</port>
				<port id="1" precision="FP32" />
				<port id="2" precision="FP32" />
				<port id="3" precision="FP32" />
				<port id="4" precision="FP32" />
			</input>
			<output>
				<port id="5" precision="FP32">
					<dim>-1</dim>
					<dim>64</dim>
					<dim>375</dim>
				</port>
			</output>
		</layer>
		<layer id="420" name="Constant_138968" type="Const" version="opset1">
			<data element_type="i8" shape="64, 64, 1" offset="64920" size="4096" />
			<output>
				<port id="0" precision="I8">
					<dim>64</dim>
					<dim>64</dim>
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="421" name="Convert_138969" type="Convert" version="opset1">
			<data destination_type="f32" />
			<input>
				<port id="0" precision="I8">
					<dim>64</dim>
					<dim>64</dim>
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="FP32">
					<dim>64</dim>
					<dim>64</dim>
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="422" name="Constant_138970" type="Const" version="opset1">
			<data element_type="f32" shape="64, 1, 1" offset="69016" size="256" />
			<output>
				<port id="0" precision="FP32">
					<dim>64</dim>
					<dim>1</dim>
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="423" name="embedder//blocks.2/mix/Conv/WithoutBiases/fq_weights_1" type="Multiply" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>64</dim>
					<dim>64</dim>
					<dim>1</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>64</dim>
					<dim>1</dim>
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32">
					<dim>64</dim>
					<dim>64</dim>
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="424" name="embedder//blocks.2/mix/Conv/WithoutBiases" type="Convolution" version="opset1">
			<data strides="1" dilations="1" pads_begin="0" pads_end="0" auto_pad="explicit" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>64</dim>
					<dim>375</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>64</dim>
					<dim>64</dim>
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32">
					<dim>-1</dim>
					<dim>64</dim>
					<dim>375</dim>
				</port>
			</output>
		</layer>
		<layer id="425" name="embedder/blocks.2.mix.bias" type="Const" version="opset1">
			<data element_type="f32" shape="64" offset="69272" size="256" />
			<output>
				<port id="0" precision="FP32" names="embedder/blocks.2.mix.bias">
					<dim>64</dim>
				</port>
			</output>
		</layer>
		<layer id="426" name="Constant_55424" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="0" size="8" />
			<output>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="427" name="ShapeOf_55430" type="ShapeOf" version="opset3">
			<data output_type="i64" />
			<input>
				<port id="0" precision="FP32">
					<dim>64</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="428" name="ShapeOf_55422" type="ShapeOf" version="opset3">
			<data output_type="i64" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>64</dim>
					<dim>375</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64">
					<dim>3</dim>
				</port>
			</output>
		</layer>
		<layer id="429" name="ShapeOf_55423" type="ShapeOf" version="opset3">
			<data output_type="i64" />
			<input>
				<port id="0" precision="I64">
					<dim>3</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="430" name="Constant_55425" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="16" size="8" />
			<output>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="431" name="Subtract_55426" type="Subtract" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="432" name="Broadcast_55427" type="Broadcast" version="opset3">
			<data mode="numpy" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="433" name="Concat_55431" type="Concat" version="opset1">
			<data axis="0" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="3" precision="I64">
					<dim>3</dim>
				</port>
			</output>
		</layer>
		<layer id="434" name="Reshape_55432" type="Reshape" version="opset1">
			<data special_zero="false" />
			<input>
				<port id="0" precision="FP32">
					<dim>64</dim>
				</port>
				<port id="1" precision="I64">
					<dim>3</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32">
					<dim>1</dim>
					<dim>64</dim>
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="435" name="embedder//blocks.2/mix/Conv" type="Add" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>64</dim>
					<dim>375</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>1</dim>
					<dim>64</dim>
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="embedder//blocks.2/mix/Conv_output_0">
					<dim>-1</dim>
					<dim>64</dim>
					<dim>375</dim>
				</port>
			</output>
		</layer>
		<layer id="436" name="Constant_55476" type="Const" version="opset1">
			<data element_type="i64" shape="3" offset="11344" size="24" />
			<output>
				<port id="0" precision="I64">
					<dim>3</dim>
				</port>
			</output>
		</layer>
		<layer id="437" name="embedder//Transpose_2" type="Transpose" version="opset1">
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>64</dim>
					<dim>375</dim>
				</port>
				<port id="1" precision="I64">
					<dim>3</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="skip_2">
					<dim>-1</dim>
					<dim>375</dim>
					<dim>64</dim>
				</port>
			</output>
		</layer>
		<layer id="438" name="heads//Constant_13" type="Const" version="opset1">
			<data element_type="i64" shape="4" offset="69528" size="32" />
			<output>
				<port id="0" precision="I64" names="heads//Constant_13_output_0">
					<dim>4</dim>
				</port>
			</output>
		</layer>
		<layer id="439" name="heads//Reshape_4" type="Reshape" version="opset1">
			<data special_zero="true" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>375</dim>
					<dim>64</dim>
				</port>
				<port id="1" precision="I64">
					<dim>4</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="heads//Reshape_4_output_0">
					<dim>-1</dim>
					<dim>375</dim>
					<dim>1</dim>
					<dim>64</dim>
				</port>
			</output>
		</layer>
		<layer id="440" name="embedder//blocks.3/branches/branches.0/Conv/WithoutBiases/fq_input_0/input_low" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="69560" size="4" />
			<output>
				<port id="0" precision="FP32" />
			</output>
		</layer>
		<layer id="441" name="embedder//blocks.3/branches/branches.0/Conv/WithoutBiases/fq_input_0/input_high" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="69564" size="4" />
			<output>
				<port id="0" precision="FP32" />
			</output>
		</layer>
		<layer id="442" name="embedder//blocks.3/branches/branches.0/Conv/WithoutBiases/fq_input_0/output_low" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="69560" size="4" />
			<output>
				<port id="0" precision="FP32" />
			</output>
		</layer>
		<layer id="443" name="embedder//blocks.3/branches/branches.0/Conv/WithoutBiases/fq_input_0/output_high" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="69564" size="4" />
			<output>
				<port id="0" precision="FP32" />
			</output>
		</layer>
		<layer id="444" name="embedder//blocks.3/branches/branches.0/Conv/WithoutBiases/fq_input_0" type="FakeQuantize" version="opset1">
			<data levels="256" auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>64</dim>
					<dim>375</dim>
				</port>
				<port id="1" precision="FP32" />
				<port id="2" precision="FP32" />
				<port id="3" precision="FP32" />
				<port id="4" precision="FP32" />
			</input>
			<output>
				<port id="5" precision="FP32">
					<dim>-1</dim>
					<dim>64</dim>
					<dim>375</dim>
				</port>
			</output>
		</layer>
		<layer id="445" name="Constant_138972" type="Const" version="opset1">
			<data element_type="i8" shape="32, 64, 7" offset="69568" size="14336" />
			<output>
				<port id="0" precision="I8">
					<dim>32</dim>
					<dim>64</dim>
					<dim>7</dim>
				</port>
			</output>
		</layer>
		<layer id="446" name="Convert_138973" type="Convert" version="opset1">
			<data destination_type="f32" />
			<input>
				<port id="0" precision="I8">
					<dim>32</dim>
					<dim>64</dim>
					<dim>7</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="FP32">
					<dim>32</dim>
					<dim>64</dim>
					<dim>7</dim>
				</port>
			</output>
		</layer>
		<layer id="447" name="Constant_138974" type="Const" version="opset1">
			<data element_type="f32" shape="32, 1, 1" offset="83904" size="128" />
			<output>
				<port id="0" precision="FP32">
					<dim>32</dim>
					<dim>1</dim>
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="448" name="embedder//blocks.3/branches/branches.0/Conv/WithoutBiases/fq_weights_1" type="Multiply" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>32</dim>
					<dim>64</dim>
					<dim>7</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>32</dim>
					<dim>1</dim>
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32">
					<dim>32</dim>
					<dim>64</dim>
					<dim>7</dim>
				</port>
			</output>
		</layer>
		<layer id="449" name="embedder//blocks.3/branches/branches.0/Conv/WithoutBiases" type="Convolution" version="opset1">
			<data strides="1" dilations="1" pads_begin="3" pads_end="3" auto_pad="explicit" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>64</dim>
					<dim>375</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>32</dim>
					<dim>64</dim>
					<dim>7</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32">
					<dim>-1</dim>
					<dim>32</dim>
					<dim>375</dim>
				</port>
			</output>
		</layer>
		<layer id="450" name="embedder/blocks.3.branches.0.bias" type="Const" version="opset1">
			<data element_type="f32" shape="32" offset="84032" size="128" />
			<output>
				<port id="0" precision="FP32" names="embedder/blocks.3.branches.0.bias">
					<dim>32</dim>
				</port>
			</output>
		</layer>
		<layer id="451" name="Constant_55439" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="0" size="8" />
			<output>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="452" name="ShapeOf_55445" type="ShapeOf" version="opset3">
			<data output_type="i64" />
			<input>
				<port id="0" precision="FP32">
					<dim>32</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="453" name="ShapeOf_55437" type="ShapeOf" version="opset3">
			<data output_type="i64" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>32</dim>
					<dim>375</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64">
					<dim>3</dim>
				</port>
			</output>
		</layer>
		<layer id="454" name="ShapeOf_55438" type="ShapeOf" version="opset3">
			<data output_type="i64" />
			<input>
				<port id="0" precision="I64">
					<dim>3</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="455" name="Constant_55440" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="16" size="8" />
			<output>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="456" name="Subtract_55441" type="Subtract" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="457" name="Broadcast_55442" type="Broadcast" version="opset3">
			<data mode="numpy" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="458" name="Concat_55446" type="Concat" version="opset1">
			<data axis="0" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="3" precision="I64">
					<dim>3</dim>
				</port>
			</output>
		</layer>
		<layer id="459" name="Reshape_55447" type="Reshape" version="opset1">
			<data special_zero="false" />
			<input>
				<port id="0" precision="FP32">
					<dim>32</dim>
				</port>
				<port id="1" precision="I64">
					<dim>3</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32">
					<dim>1</dim>
					<dim>32</dim>
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="460" name="embedder//blocks.3/branches/branches.0/Conv" type="Add" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>32</dim>
					<dim>375</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>1</dim>
					<dim>32</dim>
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="embedder//blocks.3/branches/branches.0/Conv_output_0">
					<dim>-1</dim>
					<dim>32</dim>
					<dim>375</dim>
				</port>
			</output>
		</layer>
		<layer id="461" name="embedder//blocks.3/branches/branches.1/Constant" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="23080" size="4" />
			<output>
				<port id="0" precision="FP32" names="embedder//blocks.3/branches/branches.1/Constant_output_0" />
			</output>
		</layer>
		<layer id="462" name="embedder//blocks.3/branches/branches.1/Div" type="Divide" version="opset1">
			<data auto_broadcast="numpy" m_pythondiv="false" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>32</dim>
					<dim>375</dim>
				</port>
				<port id="1" precision="FP32" />
			</input>
			<output>
				<port id="2" precision="FP32" names="embedder//blocks.3/branches/branches.1/Div_output_0">
					<dim>-1</dim>
					<dim>32</dim>
					<dim>375</dim>
				</port>
			</output>
		</layer>
		<layer id="463" name="embedder//blocks.3/branches/branches.1/Erf" type="Erf" version="opset1">
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>32</dim>
					<dim>375</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="FP32" names="embedder//blocks.3/branches/branches.1/Erf_output_0">
					<dim>-1</dim>
					<dim>32</dim>
					<dim>375</dim>
				</port>
			</output>
		</layer>
		<layer id="464" name="embedder//blocks.3/branches/branches.1/Constant_1" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="40" size="4" />
			<output>
				<port id="0" precision="FP32" names="embedder//blocks.3/branches/branches.1/Constant_1_output_0" />
			</output>
		</layer>
		<layer id="465" name="embedder//blocks.3/branches/branches.1/Add" type="Add" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>32</dim>
					<dim>375</dim>
				</port>
				<port id="1" precision="FP32" />
			</input>
			<output>
				<port id="2" precision="FP32" names="embedder//blocks.3/branches/branches.1/Add_output_0">
					<dim>-1</dim>
					<dim>32</dim>
					<dim>375</dim>
				</port>
			</output>
		</layer>
		<layer id="466" name="embedder//blocks.3/branches/branches.1/Mul" type="Multiply" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>32</dim>
					<dim>375</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>-1</dim>
					<dim>32</dim>
					<dim>375</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="embedder//blocks.3/branches/branches.1/Mul_output_0">
					<dim>-1</dim>
					<dim>32</dim>
					<dim>375</dim>
				</port>
			</output>
		</layer>
		<layer id="467" name="embedder//blocks.3/branches/branches.1/Constant_2" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="23084" size="4" />
			<output>
				<port id="0" precision="FP32" names="embedder//blocks.3/branches/branches.1/Constant_2_output_0" />
			</output>
		</layer>
		<layer id="468" name="embedder//blocks.3/branches/branches.1/Mul_1" type="Multiply" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>32</dim>
					<dim>375</dim>
				</port>
				<port id="1" precision="FP32" />
			</input>
			<output>
				<port id="2" precision="FP32" names="embedder//blocks.3/branches/branches.1/Mul_1_output_0">
					<dim>-1</dim>
					<dim>32</dim>
					<dim>375</dim>
				</port>
			</output>
		</layer>
		<layer id="469" name="embedder/blocks.3.mix.weight" type="Const" version="opset1">
			<data element_type="f32" shape="32, 32, 1" offset="84160" size="4096" />
			<output>
				<port id="0" precision="FP32" names="embedder/blocks.3.mix.weight">
					<dim>32</dim>
					<dim>32</dim>
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="470" name="embedder//blocks.3/mix/Conv/WithoutBiases" type="Convolution" version="opset1">
			<data strides="1" dilations="1" pads_begin="0" pads_end="0" auto_pad="explicit" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>32</dim>
					<dim>375</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>32</dim>
					<dim>32</dim>
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32">
					<dim>-1</dim>
					<dim>32</dim>
					<dim>375</dim>
				</port>
			</output>
		</layer>
		<layer id="471" name="embedder/blocks.3.mix.bias" type="Const" version="opset1">
			<data element_type="f32" shape="32" offset="88256" size="128" />
			<output>
				<port id="0" precision="FP32" names="embedder/blocks.3.mix.bias">
					<dim>32</dim>
				</port>
			</output>
		</layer>
		<layer id="472" name="Constant_55462" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="0" size="8" />
			<output>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="473" name="ShapeOf_55468" type="ShapeOf" version="opset3">
			<data output_type="i64" />
			<input>
				<port id="0" precision="FP32">
					<dim>32</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="474" name="ShapeOf_55460" type="ShapeOf" version="opset3">
			<data output_type="i64" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>32</dim>
					<dim>375</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64">
					<dim>3</dim>
				</port>
			</output>
		</layer>
		<layer id="475" name="ShapeOf_55461" type="ShapeOf" version="opset3">
			<data output_type="i64" />
			<input>
				<port id="0" precision="I64">
					<dim>3</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="476" name="Constant_55463" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="16" size="8" />
			<output>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="477" name="Subtract_55464" type="Subtract" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="478" name="Broadcast_55465" type="Broadcast" version="opset3">
			<data mode="numpy" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="479" name="Concat_55469" type="Concat" version="opset1">
			<data axis="0" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="3" precision="I64">
					<dim>3</dim>
				</port>
			</output>
		</layer>
		<layer id="480" name="Reshape_55470" type="Reshape" version="opset1">
			<data special_zero="false" />
			<input>
				<port id="0" precision="FP32">
					<dim>32</dim>
				</port>
				<port id="1" precision="I64">
					<dim>3</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32">
					<dim>1</dim>
					<dim>32</dim>
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="481" name="embedder//blocks.3/mix/Conv" type="Add" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>32</dim>
					<dim>375</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>1</dim>
					<dim>32</dim>
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="embedder//blocks.3/mix/Conv_output_0">
					<dim>-1</dim>
					<dim>32</dim>
					<dim>375</dim>
				</port>
			</output>
		</layer>
		<layer id="482" name="embedder//Constant_4" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="24" size="8" />
			<output>
				<port id="0" precision="I64" names="embedder//Constant_4_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="483" name="embedder//Shape" type="ShapeOf" version="opset3">
			<data output_type="i64" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>32</dim>
					<dim>375</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64" names="embedder//Shape_output_0">
					<dim>3</dim>
				</port>
			</output>
		</layer>
		<layer id="484" name="embedder//Constant" type="Const" version="opset1">
			<data element_type="i64" shape="" offset="16" size="8" />
			<output>
				<port id="0" precision="I64" names="embedder//Constant_output_0" />
			</output>
		</layer>
		<layer id="485" name="Constant_55480" type="Const" version="opset1">
			<data element_type="i64" shape="" offset="24" size="8" />
			<output>
				<port id="0" precision="I64" />
			</output>
		</layer>
		<layer id="486" name="embedder//Gather" type="Gather" version="opset8">
			<data batch_dims="0" />
			<input>
				<port id="0" precision="I64">
					<dim>3</dim>
				</port>
				<port id="1" precision="I64" />
				<port id="2" precision="I64" />
			</input>
			<output>
				<port id="3" precision="I64" names="embedder//Gather_output_0" />
			</output>
		</layer>
		<layer id="487" name="embedder//Constant_1" type="Const" version="opset1">
			<data element_type="i64" shape="" offset="17400" size="8" />
			<output>
				<port id="0" precision="I64" names="embedder//Constant_1_output_0" />
			</output>
		</layer>
		<layer id="488" name="embedder//Div" type="Divide" version="opset1">
			<data auto_broadcast="numpy" m_pythondiv="false" />
			<input>
				<port id="0" precision="I64" />
				<port id="1" precision="I64" />
			</input>
			<output>
				<port id="2" precision="I64" names="embedder//Div_output_0" />
			</output>
		</layer>
		<layer id="489" name="embedder//Cast" type="Convert" version="opset1">
			<data destination_type="i64" />
			<input>
				<port id="0" precision="I64" />
			</input>
			<output>
				<port id="1" precision="I64" names="embedder//Cast_output_0" />
			</output>
		</layer>
		<layer id="490" name="embedder//Cast_1" type="Convert" version="opset1">
			<data destination_type="i64" />
			<input>
				<port id="0" precision="I64" />
			</input>
			<output>
				<port id="1" precision="I64" names="embedder//Cast_1_output_0" />
			</output>
		</layer>
		<layer id="491" name="embedder//Constant_2" type="Const" version="opset1">
			<data element_type="i64" shape="" offset="17400" size="8" />
			<output>
				<port id="0" precision="I64" names="embedder//Constant_2_output_0" />
			</output>
		</layer>
		<layer id="492" name="embedder//Mul" type="Multiply" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="I64" />
				<port id="1" precision="I64" />
			</input>
			<output>
				<port id="2" precision="I64" names="embedder//Mul_output_0" />
			</output>
		</layer>
		<layer id="493" name="embedder//Constant_5" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="24" size="8" />
			<output>
				<port id="0" precision="I64" names="embedder//Constant_5_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="494" name="embedder//Unsqueeze" type="Unsqueeze" version="opset1">
			<input>
				<port id="0" precision="I64" />
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64" names="embedder//Unsqueeze_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="495" name="embedder//Constant_6" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="0" size="8" />
			<output>
				<port id="0" precision="I64" names="embedder//Constant_6_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="496" name="embedder//Constant_3" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="16" size="8" />
			<output>
				<port id="0" precision="I64" names="embedder//Constant_3_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="497" name="embedder//Slice" type="Slice" version="opset8">
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>32</dim>
					<dim>375</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
				<port id="3" precision="I64">
					<dim>1</dim>
				</port>
				<port id="4" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="5" precision="FP32" names="embedder//Slice_output_0">
					<dim>-1</dim>
					<dim>32</dim>
					<dim>375</dim>
				</port>
			</output>
		</layer>
		<layer id="498" name="embedder//Shape_1" type="ShapeOf" version="opset3">
			<data output_type="i64" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>32</dim>
					<dim>375</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64" names="embedder//Shape_1_output_0">
					<dim>3</dim>
				</port>
			</output>
		</layer>
		<layer id="499" name="embedder//Constant_10" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="24" size="8" />
			<output>
				<port id="0" precision="I64" names="embedder//Constant_10_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="500" name="embedder//Constant_8" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="88384" size="8" />
			<output>
				<port id="0" precision="I64" names="embedder//Constant_8_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="501" name="embedder//Constant_9" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="17400" size="8" />
			<output>
				<port id="0" precision="I64" names="embedder//Constant_9_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="502" name="embedder//Mod" type="FloorMod" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64" names="embedder//Mod_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="503" name="embedder//Constant_11" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="0" size="8" />
			<output>
				<port id="0" precision="I64" names="embedder//Constant_11_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="504" name="embedder//Reshape" type="Reshape" version="opset1">
			<data special_zero="true" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64" names="embedder//Reshape_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="505" name="Constant_55551" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="0" size="8" />
			<output>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="506" name="ShapeOf_55552" type="ShapeOf" version="opset3">
			<data output_type="i64" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="507" name="Broadcast_55553" type="Broadcast" version="opset3">
			<data mode="numpy" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="508" name="Constant_55557" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="24" size="8" />
			<output>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="509" name="embedder//Slice_1" type="Slice" version="opset8">
			<input>
				<port id="0" precision="I64">
					<dim>3</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
				<port id="3" precision="I64">
					<dim>1</dim>
				</port>
				<port id="4" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="5" precision="I64" names="embedder//Slice_1_output_0">
					<dim>2</dim>
				</port>
			</output>
		</layer>
		<layer id="510" name="embedder/Constant_90" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="24" size="8" />
			<output>
				<port id="0" precision="I64" names="embedder/onnx::Unsqueeze_82">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="511" name="embedder//Unsqueeze_1" type="Unsqueeze" version="opset1">
			<input>
				<port id="0" precision="I64" />
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64" names="embedder//Unsqueeze_1_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="512" name="embedder//Constant_7" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="17400" size="8" />
			<output>
				<port id="0" precision="I64" names="embedder//Constant_7_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="513" name="embedder//Concat" type="Concat" version="opset1">
			<data axis="0" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64" names="embedder//Concat_output_0">
					<dim>2</dim>
				</port>
			</output>
		</layer>
		<layer id="514" name="embedder//Constant_12" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="0" size="8" />
			<output>
				<port id="0" precision="I64" names="embedder//Constant_12_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="515" name="embedder//Add" type="Add" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64" names="embedder//Add_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="516" name="embedder//Constant_13" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="0" size="8" />
			<output>
				<port id="0" precision="I64" names="embedder//Constant_13_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="517" name="embedder//Reshape_1" type="Reshape" version="opset1">
			<data special_zero="true" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64" names="embedder//Reshape_1_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="518" name="embedder//Constant_14" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="8" size="8" />
			<output>
				<port id="0" precision="I64" names="embedder//Constant_14_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="519" name="Constant_55564" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="0" size="8" />
			<output>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="520" name="ShapeOf_55565" type="ShapeOf" version="opset3">
			<data output_type="i64" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="521" name="Broadcast_55566" type="Broadcast" version="opset3">
			<data mode="numpy" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="522" name="Constant_55570" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="24" size="8" />
			<output>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="523" name="embedder//Slice_2" type="Slice" version="opset8">
			<input>
				<port id="0" precision="I64">
					<dim>3</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
				<port id="3" precision="I64">
					<dim>1</dim>
				</port>
				<port id="4" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="5" precision="I64" names="embedder//Slice_2_output_0">
					<dim>0</dim>
				</port>
			</output>
		</layer>
		<layer id="524" name="embedder//Concat_1" type="Concat" version="opset1">
			<data axis="0" />
			<input>
				<port id="0" precision="I64">
					<dim>2</dim>
				</port>
				<port id="1" precision="I64">
					<dim>2</dim>
				</port>
				<port id="2" precision="I64">
					<dim>0</dim>
				</port>
			</input>
			<output>
				<port id="3" precision="I64" names="embedder//Concat_1_output_0">
					<dim>4</dim>
				</port>
			</output>
		</layer>
		<layer id="525" name="embedder//Reshape_2" type="Reshape" version="opset1">
			<data special_zero="true" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>32</dim>
					<dim>375</dim>
				</port>
				<port id="1" precision="I64">
					<dim>4</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="embedder//Reshape_2_output_0">
					<dim>-1</dim>
					<dim>32</dim>
					<dim>125</dim>
					<dim>3</dim>
				</port>
			</output>
		</layer>
		<layer id="526" name="Constant_55620" type="Const" version="opset1">
			<data element_type="i64" shape="4" offset="88392" size="32" />
			<output>
				<port id="0" precision="I64">
					<dim>4</dim>
				</port>
			</output>
		</layer>
		<layer id="527" name="embedder//Transpose_3" type="Transpose" version="opset1">
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>32</dim>
					<dim>125</dim>
					<dim>3</dim>
				</port>
				<port id="1" precision="I64">
					<dim>4</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="embedder//Transpose_3_output_0">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>32</dim>
					<dim>3</dim>
				</port>
			</output>
		</layer>
		<layer id="528" name="embedder//Shape_2" type="ShapeOf" version="opset3">
			<data output_type="i64" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>32</dim>
					<dim>3</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64" names="embedder//Shape_2_output_0">
					<dim>4</dim>
				</port>
			</output>
		</layer>
		<layer id="529" name="embedder//Constant_16" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="24" size="8" />
			<output>
				<port id="0" precision="I64" names="embedder//Constant_16_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="530" name="embedder//Constant_17" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="16" size="8" />
			<output>
				<port id="0" precision="I64" names="embedder//Constant_17_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="531" name="Constant_55626" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="0" size="8" />
			<output>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="532" name="ShapeOf_55627" type="ShapeOf" version="opset3">
			<data output_type="i64" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="533" name="Broadcast_55628" type="Broadcast" version="opset3">
			<data mode="numpy" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="534" name="embedder//Constant_15" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="24" size="8" />
			<output>
				<port id="0" precision="I64" names="embedder//Constant_15_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="535" name="embedder//Slice_3" type="Slice" version="opset8">
			<input>
				<port id="0" precision="I64">
					<dim>4</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
				<port id="3" precision="I64">
					<dim>1</dim>
				</port>
				<port id="4" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="5" precision="I64" names="embedder//Slice_3_output_0">
					<dim>2</dim>
				</port>
			</output>
		</layer>
		<layer id="536" name="embedder//Constant_18" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="32" size="8" />
			<output>
				<port id="0" precision="I64" names="embedder//Constant_18_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="537" name="embedder//Concat_2" type="Concat" version="opset1">
			<data axis="0" />
			<input>
				<port id="0" precision="I64">
					<dim>2</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64" names="embedder//Concat_2_output_0">
					<dim>3</dim>
				</port>
			</output>
		</layer>
		<layer id="538" name="embedder//Reshape_3" type="Reshape" version="opset1">
			<data special_zero="true" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>32</dim>
					<dim>3</dim>
				</port>
				<port id="1" precision="I64">
					<dim>3</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="tokens">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>-1</dim>
				</port>
			</output>
		</layer>
		<layer id="539" name="backbone/h.0.attn.c_proj.bias" type="Const" version="opset1">
			<data element_type="f32" shape="96" offset="88424" size="384" />
			<output>
				<port id="0" precision="FP32">
					<dim>96</dim>
				</port>
			</output>
		</layer>
		<layer id="540" name="backbone/h.0.attn.c_attn.bias" type="Const" version="opset1">
			<data element_type="f32" shape="288" offset="88808" size="1152" />
			<output>
				<port id="0" precision="FP32">
					<dim>288</dim>
				</port>
			</output>
		</layer>
		<layer id="541" name="Constant_55640" type="Const" version="opset1">
			<data element_type="i64" shape="" offset="32" size="8" />
			<output>
				<port id="0" precision="I64" />
			</output>
		</layer>
		<layer id="542" name="Constant_55639" type="Const" version="opset1">
			<data element_type="i64" shape="" offset="24" size="8" />
			<output>
				<port id="0" precision="I64" />
			</output>
		</layer>
		<layer id="543" name="Constant_55638" type="Const" version="opset1">
			<data element_type="i64" shape="" offset="0" size="8" />
			<output>
				<port id="0" precision="I64" />
			</output>
		</layer>
		<layer id="544" name="Range_55641" type="Range" version="opset4">
			<data output_type="i64" />
			<input>
				<port id="0" precision="I64" />
				<port id="1" precision="I64" />
				<port id="2" precision="I64" />
			</input>
			<output>
				<port id="3" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="545" name="MVN_55642" type="MVN" version="opset6">
			<data eps="9.9999997473787516e-06" normalize_variance="true" eps_mode="INSIDE_SQRT" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>-1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>-1</dim>
				</port>
			</output>
		</layer>
		<layer id="546" name="backbone/h.0.ln_1.weight" type="Const" version="opset1">
			<data element_type="f32" shape="96" offset="89960" size="384" />
			<output>
				<port id="0" precision="FP32" names="backbone/h.0.ln_1.weight">
					<dim>96</dim>
				</port>
			</output>
		</layer>
		<layer id="547" name="Multiply_55650" type="Multiply" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>-1</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>96</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>96</dim>
				</port>
			</output>
		</layer>
		<layer id="548" name="backbone/h.0.ln_1.bias" type="Const" version="opset1">
			<data element_type="f32" shape="96" offset="90344" size="384" />
			<output>
				<port id="0" precision="FP32" names="backbone/h.0.ln_1.bias">
					<dim>96</dim>
				</port>
			</output>
		</layer>
		<layer id="549" name="backbone//h.0/ln_1/LayerNormalization" type="Add" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>96</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>96</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="backbone//h.0/ln_1/LayerNormalization_output_0">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>96</dim>
				</port>
			</output>
		</layer>
		<layer id="550" name="backbone//h.0/ln_1/LayerNormalization_0_0/nncf_smooth_quant/scale" type="Const" version="opset1">
			<data element_type="f32" shape="1, 1, 96" offset="90728" size="384" />
			<output>
				<port id="0" precision="FP32">
					<dim>1</dim>
					<dim>1</dim>
					<dim>96</dim>
				</port>
			</output>
		</layer>
		<layer id="551" name="backbone//h.0/ln_1/LayerNormalization_0_0/nncf_smooth_quant" type="Multiply" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>96</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>1</dim>
					<dim>1</dim>
					<dim>96</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>96</dim>
				</port>
			</output>
		</layer>
		<layer id="552" name="backbone//h.0/ln_1/LayerNormalization_0_0/nncf_smooth_quant/fq_output_0/input_low" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="91112" size="4" />
			<output>
				<port id="0" precision="FP32" />
			</output>
		</layer>
		<layer id="553" name="backbone//h.0/ln_1/LayerNormalization_0_0/nncf_smooth_quant/fq_output_0/input_high" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="91116" size="4" />
			<output>
				<port id="0" precision="FP32" />
			</output>
		</layer>
		<layer id="554" name="backbone//h.0/ln_1/LayerNormalization_0_0/nncf_smooth_quant/fq_output_0/output_low" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="91112" size="4" />
			<output>
				<port id="0" precision="FP32" />
			</output>
		</layer>
		<layer id="555" name="backbone//h.0/ln_1/LayerNormalization_0_0/nncf_smooth_quant/fq_output_0/output_high" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="91116" size="4" />
			<output>
				<port id="0" precision="FP32" />
			</output>
		</layer>
		<layer id="556" name="backbone//h.0/ln_1/LayerNormalization_0_0/nncf_smooth_quant/fq_output_0" type="FakeQuantize" version="opset1">
			<data levels="256" auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>96</dim>
				</port>
				<port id="1" precision="FP32" />
				<port id="2" precision="FP32" />
				<port id="3" precision="FP32" />
				<port id="4" precision="FP32" />
			</input>
			<output>
				<port id="5" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>96</dim>
				</port>
			</output>
		</layer>
		<layer id="557" name="Constant_138976" type="Const" version="opset1">
			<data element_type="i8" shape="96, 288" offset="91120" size="27648" />
			<output>
				<port id="0" precision="I8">
					<dim>96</dim>
					<dim>288</dim>
				</port>
			</output>
		</layer>
		<layer id="558" name="Convert_138977" type="Convert" version="opset1">
			<data destination_type="f32" />
			<input>
				<port id="0" precision="I8">
					<dim>96</dim>
					<dim>288</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="FP32">
					<dim>96</dim>
					<dim>288</dim>
				</port>
			</output>
		</layer>
		<layer id="559" name="Constant_138978" type="Const" version="opset1">
			<data element_type="f32" shape="1, 288" offset="118768" size="1152" />
			<output>
				<port id="0" precision="FP32">
					<dim>1</dim>
					<dim>288</dim>
				</port>
			</output>
		</layer>
		<layer id="560" name="backbone//h.0/attn/c_attn/MatMul/fq_weights_1" type="Multiply" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>96</dim>
					<dim>288</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>1</dim>
					<dim>288</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32">
					<dim>96</dim>
					<dim>288</dim>
				</port>
			</output>
		</layer>
		<layer id="561" name="backbone//h.0/attn/c_attn/MatMul" type="MatMul" version="opset1">
			<data transpose_a="false" transpose_b="false" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>96</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>96</dim>
					<dim>288</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="backbone//h.0/attn/c_attn/MatMul_output_0">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>288</dim>
				</port>
			</output>
		</layer>
		<layer id="562" name="backbone//h.0/attn/c_attn/Add" type="Add" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>288</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>288</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="backbone//h.0/attn/c_attn/Add_output_0">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>288</dim>
				</port>
			</output>
		</layer>
		<layer id="563" name="backbone//h.0/attn/Constant_1" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="24" size="8" />
			<output>
				<port id="0" precision="I64" names="backbone//h.0/attn/Constant_1_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="564" name="backbone//h.0/attn/Shape" type="ShapeOf" version="opset3">
			<data output_type="i64" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>288</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64" names="backbone//h.0/attn/Shape_output_0">
					<dim>3</dim>
				</port>
			</output>
		</layer>
		<layer id="565" name="backbone//h.0/attn/Constant" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="16" size="8" />
			<output>
				<port id="0" precision="I64" names="backbone//h.0/attn/Constant_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="566" name="Constant_55658" type="Const" version="opset1">
			<data element_type="i64" shape="" offset="24" size="8" />
			<output>
				<port id="0" precision="I64" />
			</output>
		</layer>
		<layer id="567" name="backbone//h.0/attn/Gather" type="Gather" version="opset8">
			<data batch_dims="0" />
			<input>
				<port id="0" precision="I64">
					<dim>3</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
				<port id="2" precision="I64" />
			</input>
			<output>
				<port id="3" precision="I64" names="backbone//h.0/attn/Gather_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="568" name="backbone//h.0/attn/Constant_2" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="16" size="8" />
			<output>
				<port id="0" precision="I64" names="backbone//h.0/attn/Constant_2_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="569" name="backbone//h.0/attn/Add" type="Add" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64" names="backbone//h.0/attn/Add_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="570" name="backbone//h.0/attn/Constant_3" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="17400" size="8" />
			<output>
				<port id="0" precision="I64" names="backbone//h.0/attn/Constant_3_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="571" name="backbone//h.0/attn/Div" type="Divide" version="opset1">
			<data auto_broadcast="numpy" m_pythondiv="false" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64" names="backbone//h.0/attn/Div_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="572" name="backbone//h.0/attn/Constant_4" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="0" size="8" />
			<output>
				<port id="0" precision="I64" names="backbone//h.0/attn/Constant_4_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="573" name="backbone//h.0/attn/Mul" type="Multiply" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64" names="backbone//h.0/attn/Mul_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="574" name="Constant_55667" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="0" size="8" />
			<output>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="575" name="ShapeOf_55668" type="ShapeOf" version="opset3">
			<data output_type="i64" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="576" name="Broadcast_55669" type="Broadcast" version="opset3">
			<data mode="numpy" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="577" name="backbone//h.0/attn/Slice" type="Slice" version="opset8">
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>288</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
				<port id="3" precision="I64">
					<dim>1</dim>
				</port>
				<port id="4" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="5" precision="FP32" names="backbone//h.0/attn/Slice_output_0">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>96</dim>
				</port>
			</output>
		</layer>
		<layer id="578" name="backbone//h.0/attn/Shape_1" type="ShapeOf" version="opset3">
			<data output_type="i64" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>96</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64" names="backbone//h.0/attn/Shape_1_output_0">
					<dim>3</dim>
				</port>
			</output>
		</layer>
		<layer id="579" name="backbone//h.0/attn/Constant_9" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="24" size="8" />
			<output>
				<port id="0" precision="I64" names="backbone//h.0/attn/Constant_9_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="580" name="backbone//h.0/attn/Constant_7" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="88384" size="8" />
			<output>
				<port id="0" precision="I64" names="backbone//h.0/attn/Constant_7_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="581" name="backbone//h.0/attn/Constant_8" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="17400" size="8" />
			<output>
				<port id="0" precision="I64" names="backbone//h.0/attn/Constant_8_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="582" name="backbone//h.0/attn/Mod" type="FloorMod" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64" names="backbone//h.0/attn/Mod_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="583" name="backbone//h.0/attn/Constant_10" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="0" size="8" />
			<output>
				<port id="0" precision="I64" names="backbone//h.0/attn/Constant_10_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="584" name="backbone//h.0/attn/Reshape" type="Reshape" version="opset1">
			<data special_zero="true" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64" names="backbone//h.0/attn/Reshape_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="585" name="Constant_55813" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="0" size="8" />
			<output>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="586" name="ShapeOf_55814" type="ShapeOf" version="opset3">
			<data output_type="i64" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="587" name="Broadcast_55815" type="Broadcast" version="opset3">
			<data mode="numpy" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="588" name="Constant_55819" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="24" size="8" />
			<output>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="589" name="backbone//h.0/attn/Slice_3" type="Slice" version="opset8">
			<input>
				<port id="0" precision="I64">
					<dim>3</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
				<port id="3" precision="I64">
					<dim>1</dim>
				</port>
				<port id="4" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="5" precision="I64" names="backbone//h.0/attn/Slice_3_output_0">
					<dim>2</dim>
				</port>
			</output>
		</layer>
		<layer id="590" name="backbone//h.0/attn/Constant_14" type="Const" version="opset1">
			<data element_type="i64" shape="2" offset="119920" size="16" />
			<output>
				<port id="0" precision="I64" names="backbone//h.0/attn/Constant_14_output_0">
					<dim>2</dim>
				</port>
			</output>
		</layer>
		<layer id="591" name="backbone//h.0/attn/Constant_11" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="0" size="8" />
			<output>
				<port id="0" precision="I64" names="backbone//h.0/attn/Constant_11_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="592" name="backbone//h.0/attn/Add_1" type="Add" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64" names="backbone//h.0/attn/Add_1_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="593" name="backbone//h.0/attn/Constant_12" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="0" size="8" />
			<output>
				<port id="0" precision="I64" names="backbone//h.0/attn/Constant_12_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="594" name="backbone//h.0/attn/Reshape_1" type="Reshape" version="opset1">
			<data special_zero="true" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64" names="backbone//h.0/attn/Reshape_1_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="595" name="backbone//h.0/attn/Constant_13" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="8" size="8" />
			<output>
				<port id="0" precision="I64" names="backbone//h.0/attn/Constant_13_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="596" name="Constant_55826" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="0" size="8" />
			<output>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="597" name="ShapeOf_55827" type="ShapeOf" version="opset3">
			<data output_type="i64" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="598" name="Broadcast_55828" type="Broadcast" version="opset3">
			<data mode="numpy" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="599" name="Constant_55832" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="24" size="8" />
			<output>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="600" name="backbone//h.0/attn/Slice_4" type="Slice" version="opset8">
			<input>
				<port id="0" precision="I64">
					<dim>3</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
				<port id="3" precision="I64">
					<dim>1</dim>
				</port>
				<port id="4" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="5" precision="I64" names="backbone//h.0/attn/Slice_4_output_0">
					<dim>0</dim>
				</port>
			</output>
		</layer>
		<layer id="601" name="backbone//h.0/attn/Concat" type="Concat" version="opset1">
			<data axis="0" />
			<input>
				<port id="0" precision="I64">
					<dim>2</dim>
				</port>
				<port id="1" precision="I64">
					<dim>2</dim>
				</port>
				<port id="2" precision="I64">
					<dim>0</dim>
				</port>
			</input>
			<output>
				<port id="3" precision="I64" names="backbone//h.0/attn/Concat_output_0">
					<dim>4</dim>
				</port>
			</output>
		</layer>
		<layer id="602" name="backbone//h.0/attn/Reshape_2" type="Reshape" version="opset1">
			<data special_zero="true" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>96</dim>
				</port>
				<port id="1" precision="I64">
					<dim>4</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="backbone//h.0/attn/Reshape_2_output_0">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>3</dim>
					<dim>-1</dim>
				</port>
			</output>
		</layer>
		<layer id="603" name="Constant_55837" type="Const" version="opset1">
			<data element_type="i64" shape="4" offset="88392" size="32" />
			<output>
				<port id="0" precision="I64">
					<dim>4</dim>
				</port>
			</output>
		</layer>
		<layer id="604" name="backbone//h.0/attn/Transpose" type="Transpose" version="opset1">
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>3</dim>
					<dim>-1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>4</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="backbone//h.0/attn/Transpose_output_0">
					<dim>-1</dim>
					<dim>3</dim>
					<dim>125</dim>
					<dim>-1</dim>
				</port>
			</output>
		</layer>
		<layer id="605" name="backbone//h.0/attn/Constant_5" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="16" size="8" />
			<output>
				<port id="0" precision="I64" names="backbone//h.0/attn/Constant_5_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="606" name="backbone//h.0/attn/Mul_1" type="Multiply" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64" names="backbone//h.0/attn/Mul_1_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="607" name="Constant_55714" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="0" size="8" />
			<output>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="608" name="ShapeOf_55715" type="ShapeOf" version="opset3">
			<data output_type="i64" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="609" name="Broadcast_55716" type="Broadcast" version="opset3">
			<data mode="numpy" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="610" name="backbone//h.0/attn/Slice_1" type="Slice" version="opset8">
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>288</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
				<port id="3" precision="I64">
					<dim>1</dim>
				</port>
				<port id="4" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="5" precision="FP32" names="backbone//h.0/attn/Slice_1_output_0">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>96</dim>
				</port>
			</output>
		</layer>
		<layer id="611" name="backbone//h.0/attn/Shape_2" type="ShapeOf" version="opset3">
			<data output_type="i64" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>96</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64" names="backbone//h.0/attn/Shape_2_output_0">
					<dim>3</dim>
				</port>
			</output>
		</layer>
		<layer id="612" name="backbone//h.0/attn/Constant_17" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="24" size="8" />
			<output>
				<port id="0" precision="I64" names="backbone//h.0/attn/Constant_17_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="613" name="backbone//h.0/attn/Constant_15" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="88384" size="8" />
			<output>
				<port id="0" precision="I64" names="backbone//h.0/attn/Constant_15_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="614" name="backbone//h.0/attn/Constant_16" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="17400" size="8" />
			<output>
				<port id="0" precision="I64" names="backbone//h.0/attn/Constant_16_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="615" name="backbone//h.0/attn/Mod_1" type="FloorMod" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64" names="backbone//h.0/attn/Mod_1_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="616" name="backbone//h.0/attn/Constant_18" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="0" size="8" />
			<output>
				<port id="0" precision="I64" names="backbone//h.0/attn/Constant_18_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="617" name="backbone//h.0/attn/Reshape_3" type="Reshape" version="opset1">
			<data special_zero="true" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64" names="backbone//h.0/attn/Reshape_3_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="618" name="Constant_55846" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="0" size="8" />
			<output>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="619" name="ShapeOf_55847" type="ShapeOf" version="opset3">
			<data output_type="i64" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="620" name="Broadcast_55848" type="Broadcast" version="opset3">
			<data mode="numpy" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="621" name="Constant_55852" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="24" size="8" />
			<output>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="622" name="backbone//h.0/attn/Slice_5" type="Slice" version="opset8">
			<input>
				<port id="0" precision="I64">
					<dim>3</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
				<port id="3" precision="I64">
					<dim>1</dim>
				</port>
				<port id="4" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="5" precision="I64" names="backbone//h.0/attn/Slice_5_output_0">
					<dim>2</dim>
				</port>
			</output>
		</layer>
		<layer id="623" name="backbone//h.0/attn/Constant_22" type="Const" version="opset1">
			<data element_type="i64" shape="2" offset="119920" size="16" />
			<output>
				<port id="0" precision="I64" names="backbone//h.0/attn/Constant_22_output_0">
					<dim>2</dim>
				</port>
			</output>
		</layer>
		<layer id="624" name="backbone//h.0/attn/Constant_19" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="0" size="8" />
			<output>
				<port id="0" precision="I64" names="backbone//h.0/attn/Constant_19_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="625" name="backbone//h.0/attn/Add_2" type="Add" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64" names="backbone//h.0/attn/Add_2_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="626" name="backbone//h.0/attn/Constant_20" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="0" size="8" />
			<output>
				<port id="0" precision="I64" names="backbone//h.0/attn/Constant_20_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="627" name="backbone//h.0/attn/Reshape_4" type="Reshape" version="opset1">
			<data special_zero="true" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64" names="backbone//h.0/attn/Reshape_4_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="628" name="backbone//h.0/attn/Constant_21" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="8" size="8" />
			<output>
				<port id="0" precision="I64" names="backbone//h.0/attn/Constant_21_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="629" name="Constant_55859" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="0" size="8" />
			<output>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="630" name="ShapeOf_55860" type="ShapeOf" version="opset3">
			<data output_type="i64" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="631" name="Broadcast_55861" type="Broadcast" version="opset3">
			<data mode="numpy" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="632" name="Constant_55865" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="24" size="8" />
			<output>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="633" name="backbone//h.0/attn/Slice_6" type="Slice" version="opset8">
			<input>
				<port id="0" precision="I64">
					<dim>3</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
				<port id="3" precision="I64">
					<dim>1</dim>
				</port>
				<port id="4" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="5" precision="I64" names="backbone//h.0/attn/Slice_6_output_0">
					<dim>0</dim>
				</port>
			</output>
		</layer>
		<layer id="634" name="backbone//h.0/attn/Concat_1" type="Concat" version="opset1">
			<data axis="0" />
			<input>
				<port id="0" precision="I64">
					<dim>2</dim>
				</port>
				<port id="1" precision="I64">
					<dim>2</dim>
				</port>
				<port id="2" precision="I64">
					<dim>0</dim>
				</port>
			</input>
			<output>
				<port id="3" precision="I64" names="backbone//h.0/attn/Concat_1_output_0">
					<dim>4</dim>
				</port>
			</output>
		</layer>
		<layer id="635" name="backbone//h.0/attn/Reshape_5" type="Reshape" version="opset1">
			<data special_zero="true" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>96</dim>
				</port>
				<port id="1" precision="I64">
					<dim>4</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="backbone//h.0/attn/Reshape_5_output_0">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>3</dim>
					<dim>-1</dim>
				</port>
			</output>
		</layer>
		<layer id="636" name="Constant_55903" type="Const" version="opset1">
			<data element_type="i64" shape="4" offset="119936" size="32" />
			<output>
				<port id="0" precision="I64">
					<dim>4</dim>
				</port>
			</output>
		</layer>
		<layer id="637" name="backbone//h.0/attn/Transpose_2" type="Transpose" version="opset1">
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>3</dim>
					<dim>-1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>4</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="backbone//h.0/attn/Transpose_2_output_0">
					<dim>-1</dim>
					<dim>3</dim>
					<dim>-1</dim>
					<dim>125</dim>
				</port>
			</output>
		</layer>
		<layer id="638" name="backbone//h.0/attn/MatMul" type="MatMul" version="opset1">
			<data transpose_a="false" transpose_b="false" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>3</dim>
					<dim>125</dim>
					<dim>-1</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>-1</dim>
					<dim>3</dim>
					<dim>-1</dim>
					<dim>125</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="backbone//h.0/attn/MatMul_output_0">
					<dim>-1</dim>
					<dim>3</dim>
					<dim>125</dim>
					<dim>125</dim>
				</port>
			</output>
		</layer>
		<layer id="639" name="backbone//h.0/attn/Constant_31" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="119968" size="4" />
			<output>
				<port id="0" precision="FP32" names="backbone//h.0/attn/Constant_31_output_0" />
			</output>
		</layer>
		<layer id="640" name="backbone//h.0/attn/Mul_3" type="Multiply" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>3</dim>
					<dim>125</dim>
					<dim>125</dim>
				</port>
				<port id="1" precision="FP32" />
			</input>
			<output>
				<port id="2" precision="FP32" names="backbone//h.0/attn/Mul_3_output_0">
					<dim>-1</dim>
					<dim>3</dim>
					<dim>125</dim>
					<dim>125</dim>
				</port>
			</output>
		</layer>
		<layer id="641" name="backbone//h.0/attn/Constant_32" type="Const" version="opset1">
			<data element_type="f32" shape="1, 3, 125, 125" offset="119972" size="187500" />
			<output>
				<port id="0" precision="FP32" names="backbone//h.0/attn/Constant_32_output_0">
					<dim>1</dim>
					<dim>3</dim>
					<dim>125</dim>
					<dim>125</dim>
				</port>
			</output>
		</layer>
		<layer id="642" name="backbone//h.0/attn/Add_4" type="Add" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>3</dim>
					<dim>125</dim>
					<dim>125</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>1</dim>
					<dim>3</dim>
					<dim>125</dim>
					<dim>125</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="backbone//h.0/attn/Add_4_output_0">
					<dim>-1</dim>
					<dim>3</dim>
					<dim>125</dim>
					<dim>125</dim>
				</port>
			</output>
		</layer>
		<layer id="643" name="backbone//h.0/attn/Softmax" type="SoftMax" version="opset8">
			<data axis="-1" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>3</dim>
					<dim>125</dim>
					<dim>125</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="FP32" names="backbone//h.0/attn/Softmax_output_0">
					<dim>-1</dim>
					<dim>3</dim>
					<dim>125</dim>
					<dim>125</dim>
				</port>
			</output>
		</layer>
		<layer id="644" name="backbone//h.0/attn/Constant_6" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="17400" size="8" />
			<output>
				<port id="0" precision="I64" names="backbone//h.0/attn/Constant_6_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="645" name="backbone//h.0/attn/Mul_2" type="Multiply" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64" names="backbone//h.0/attn/Mul_2_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="646" name="Constant_55761" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="0" size="8" />
			<output>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="647" name="ShapeOf_55762" type="ShapeOf" version="opset3">
			<data output_type="i64" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="648" name="Broadcast_55763" type="Broadcast" version="opset3">
			<data mode="numpy" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="649" name="backbone//h.0/attn/Slice_2" type="Slice" version="opset8">
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>288</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
				<port id="3" precision="I64">
					<dim>1</dim>
				</port>
				<port id="4" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="5" precision="FP32" names="backbone//h.0/attn/Slice_2_output_0">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>96</dim>
				</port>
			</output>
		</layer>
		<layer id="650" name="backbone//h.0/attn/Shape_3" type="ShapeOf" version="opset3">
			<data output_type="i64" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>96</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64" names="backbone//h.0/attn/Shape_3_output_0">
					<dim>3</dim>
				</port>
			</output>
		</layer>
		<layer id="651" name="backbone//h.0/attn/Constant_25" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="24" size="8" />
			<output>
				<port id="0" precision="I64" names="backbone//h.0/attn/Constant_25_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="652" name="backbone//h.0/attn/Constant_23" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="88384" size="8" />
			<output>
				<port id="0" precision="I64" names="backbone//h.0/attn/Constant_23_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="653" name="backbone//h.0/attn/Constant_24" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="17400" size="8" />
			<output>
				<port id="0" precision="I64" names="backbone//h.0/attn/Constant_24_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="654" name="backbone//h.0/attn/Mod_2" type="FloorMod" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64" names="backbone//h.0/attn/Mod_2_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="655" name="backbone//h.0/attn/Constant_26" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="0" size="8" />
			<output>
				<port id="0" precision="I64" names="backbone//h.0/attn/Constant_26_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="656" name="backbone//h.0/attn/Reshape_6" type="Reshape" version="opset1">
			<data special_zero="true" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64" names="backbone//h.0/attn/Reshape_6_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="657" name="Constant_55877" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="0" size="8" />
			<output>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="658" name="ShapeOf_55878" type="ShapeOf" version="opset3">
			<data output_type="i64" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="659" name="Broadcast_55879" type="Broadcast" version="opset3">
			<data mode="numpy" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="660" name="Constant_55883" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="24" size="8" />
			<output>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="661" name="backbone//h.0/attn/Slice_7" type="Slice" version="opset8">
			<input>
				<port id="0" precision="I64">
					<dim>3</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
				<port id="3" precision="I64">
					<dim>1</dim>
				</port>
				<port id="4" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="5" precision="I64" names="backbone//h.0/attn/Slice_7_output_0">
					<dim>2</dim>
				</port>
			</output>
		</layer>
		<layer id="662" name="backbone//h.0/attn/Constant_30" type="Const" version="opset1">
			<data element_type="i64" shape="2" offset="119920" size="16" />
			<output>
				<port id="0" precision="I64" names="backbone//h.0/attn/Constant_30_output_0">
					<dim>2</dim>
				</port>
			</output>
		</layer>
		<layer id="663" name="backbone//h.0/attn/Constant_27" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="0" size="8" />
			<output>
				<port id="0" precision="I64" names="backbone//h.0/attn/Constant_27_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="664" name="backbone//h.0/attn/Add_3" type="Add" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64" names="backbone//h.0/attn/Add_3_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="665" name="backbone//h.0/attn/Constant_28" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="0" size="8" />
			<output>
				<port id="0" precision="I64" names="backbone//h.0/attn/Constant_28_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="666" name="backbone//h.0/attn/Reshape_7" type="Reshape" version="opset1">
			<data special_zero="true" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64" names="backbone//h.0/attn/Reshape_7_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="667" name="backbone//h.0/attn/Constant_29" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="8" size="8" />
			<output>
				<port id="0" precision="I64" names="backbone//h.0/attn/Constant_29_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="668" name="Constant_55890" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="0" size="8" />
			<output>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="669" name="ShapeOf_55891" type="ShapeOf" version="opset3">
			<data output_type="i64" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="670" name="Broadcast_55892" type="Broadcast" version="opset3">
			<data mode="numpy" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="671" name="Constant_55896" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="24" size="8" />
			<output>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="672" name="backbone//h.0/attn/Slice_8" type="Slice" version="opset8">
			<input>
				<port id="0" precision="I64">
					<dim>3</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
				<port id="3" precision="I64">
					<dim>1</dim>
				</port>
				<port id="4" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="5" precision="I64" names="backbone//h.0/attn/Slice_8_output_0">
					<dim>0</dim>
				</port>
			</output>
		</layer>
		<layer id="673" name="backbone//h.0/attn/Concat_2" type="Concat" version="opset1">
			<data axis="0" />
			<input>
				<port id="0" precision="I64">
					<dim>2</dim>
				</port>
				<port id="1" precision="I64">
					<dim>2</dim>
				</port>
				<port id="2" precision="I64">
					<dim>0</dim>
				</port>
			</input>
			<output>
				<port id="3" precision="I64" names="backbone//h.0/attn/Concat_2_output_0">
					<dim>4</dim>
				</port>
			</output>
		</layer>
		<layer id="674" name="backbone//h.0/attn/Reshape_8" type="Reshape" version="opset1">
			<data special_zero="true" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>96</dim>
				</port>
				<port id="1" precision="I64">
					<dim>4</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="backbone//h.0/attn/Reshape_8_output_0">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>3</dim>
					<dim>-1</dim>
				</port>
			</output>
		</layer>
		<layer id="675" name="Constant_55901" type="Const" version="opset1">
			<data element_type="i64" shape="4" offset="88392" size="32" />
			<output>
				<port id="0" precision="I64">
					<dim>4</dim>
				</port>
			</output>
		</layer>
		<layer id="676" name="backbone//h.0/attn/Transpose_1" type="Transpose" version="opset1">
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>3</dim>
					<dim>-1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>4</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="backbone//h.0/attn/Transpose_1_output_0">
					<dim>-1</dim>
					<dim>3</dim>
					<dim>125</dim>
					<dim>-1</dim>
				</port>
			</output>
		</layer>
		<layer id="677" name="backbone//h.0/attn/MatMul_1" type="MatMul" version="opset1">
			<data transpose_a="false" transpose_b="false" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>3</dim>
					<dim>125</dim>
					<dim>125</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>-1</dim>
					<dim>3</dim>
					<dim>125</dim>
					<dim>-1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="backbone//h.0/attn/MatMul_1_output_0">
					<dim>-1</dim>
					<dim>3</dim>
					<dim>125</dim>
					<dim>-1</dim>
				</port>
			</output>
		</layer>
		<layer id="678" name="Constant_55912" type="Const" version="opset1">
			<data element_type="i64" shape="4" offset="88392" size="32" />
			<output>
				<port id="0" precision="I64">
					<dim>4</dim>
				</port>
			</output>
		</layer>
		<layer id="679" name="backbone//h.0/attn/Transpose_3" type="Transpose" version="opset1">
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>3</dim>
					<dim>125</dim>
					<dim>-1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>4</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="backbone//h.0/attn/Transpose_3_output_0">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>3</dim>
					<dim>-1</dim>
				</port>
			</output>
		</layer>
		<layer id="680" name="backbone//h.0/attn/Shape_4" type="ShapeOf" version="opset3">
			<data output_type="i64" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>3</dim>
					<dim>-1</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64" names="backbone//h.0/attn/Shape_4_output_0">
					<dim>4</dim>
				</port>
			</output>
		</layer>
		<layer id="681" name="backbone//h.0/attn/Constant_34" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="24" size="8" />
			<output>
				<port id="0" precision="I64" names="backbone//h.0/attn/Constant_34_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="682" name="backbone//h.0/attn/Constant_35" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="16" size="8" />
			<output>
				<port id="0" precision="I64" names="backbone//h.0/attn/Constant_35_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="683" name="Constant_55918" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="0" size="8" />
			<output>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="684" name="ShapeOf_55919" type="ShapeOf" version="opset3">
			<data output_type="i64" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="685" name="Broadcast_55920" type="Broadcast" version="opset3">
			<data mode="numpy" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="686" name="backbone//h.0/attn/Constant_33" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="24" size="8" />
			<output>
				<port id="0" precision="I64" names="backbone//h.0/attn/Constant_33_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="687" name="backbone//h.0/attn/Slice_9" type="Slice" version="opset8">
			<input>
				<port id="0" precision="I64">
					<dim>4</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
				<port id="3" precision="I64">
					<dim>1</dim>
				</port>
				<port id="4" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="5" precision="I64" names="backbone//h.0/attn/Slice_9_output_0">
					<dim>2</dim>
				</port>
			</output>
		</layer>
		<layer id="688" name="backbone//h.0/attn/Constant_36" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="32" size="8" />
			<output>
				<port id="0" precision="I64" names="backbone//h.0/attn/Constant_36_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="689" name="backbone//h.0/attn/Concat_3" type="Concat" version="opset1">
			<data axis="0" />
			<input>
				<port id="0" precision="I64">
					<dim>2</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64" names="backbone//h.0/attn/Concat_3_output_0">
					<dim>3</dim>
				</port>
			</output>
		</layer>
		<layer id="690" name="backbone//h.0/attn/Reshape_9" type="Reshape" version="opset1">
			<data special_zero="true" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>3</dim>
					<dim>-1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>3</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="backbone//h.0/attn/Reshape_9_output_0">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>-1</dim>
				</port>
			</output>
		</layer>
		<layer id="691" name="backbone//h.0/attn/Reshape_9_0_0/nncf_smooth_quant/scale" type="Const" version="opset1">
			<data element_type="f32" shape="1, 1, 96" offset="307472" size="384" />
			<output>
				<port id="0" precision="FP32">
					<dim>1</dim>
					<dim>1</dim>
					<dim>96</dim>
				</port>
			</output>
		</layer>
		<layer id="692" name="backbone//h.0/attn/Reshape_9_0_0/nncf_smooth_quant" type="Multiply" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>-1</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>1</dim>
					<dim>1</dim>
					<dim>96</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>96</dim>
				</port>
			</output>
		</layer>
		<layer id="693" name="backbone//h.0/attn/Reshape_9_0_0/nncf_smooth_quant/fq_output_0/input_low" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="307856" size="4" />
			<output>
				<port id="0" precision="FP32" />
			</output>
		</layer>
		<layer id="694" name="backbone//h.0/attn/Reshape_9_0_0/nncf_smooth_quant/fq_output_0/input_high" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="307860" size="4" />
			<output>
				<port id="0" precision="FP32" />
			</output>
		</layer>
		<layer id="695" name="backbone//h.0/attn/Reshape_9_0_0/nncf_smooth_quant/fq_output_0/output_low" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="307856" size="4" />
			<output>
				<port id="0" precision="FP32" />
			</output>
		</layer>
		<layer id="696" name="backbone//h.0/attn/Reshape_9_0_0/nncf_smooth_quant/fq_output_0/output_high" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="307860" size="4" />
			<output>
				<port id="0" precision="FP32" />
			</output>
		</layer>
		<layer id="697" name="backbone//h.0/attn/Reshape_9_0_0/nncf_smooth_quant/fq_output_0" type="FakeQuantize" version="opset1">
			<data levels="256" auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>96</dim>
				</port>
				<port id="1" precision="FP32" />
				<port id="2" precision="FP32" />
				<port id="3" precision="FP32" />
				<port id="4" precision="FP32" />
			</input>
			<output>
				<port id="5" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>96</dim>
				</port>
			</output>
		</layer>
		<layer id="698" name="Constant_138980" type="Const" version="opset1">
			<data element_type="i8" shape="96, 96" offset="307864" size="9216" />
			<output>
				<port id="0" precision="I8">
					<dim>96</dim>
					<dim>96</dim>
				</port>
			</output>
		</layer>
		<layer id="699" name="Convert_138981" type="Convert" version="opset1">
			<data destination_type="f32" />
			<input>
				<port id="0" precision="I8">
					<dim>96</dim>
					<dim>96</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="FP32">
					<dim>96</dim>
					<dim>96</dim>
				</port>
			</output>
		</layer>
		<layer id="700" name="Constant_138982" type="Const" version="opset1">
			<data element_type="f32" shape="1, 96" offset="317080" size="384" />
			<output>
				<port id="0" precision="FP32">
					<dim>1</dim>
					<dim>96</dim>
				</port>
			</output>
		</layer>
		<layer id="701" name="backbone//h.0/attn/c_proj/MatMul/fq_weights_1" type="Multiply" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>96</dim>
					<dim>96</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>1</dim>
					<dim>96</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32">
					<dim>96</dim>
					<dim>96</dim>
				</port>
			</output>
		</layer>
		<layer id="702" name="backbone//h.0/attn/c_proj/MatMul" type="MatMul" version="opset1">
			<data transpose_a="false" transpose_b="false" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>96</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>96</dim>
					<dim>96</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="backbone//h.0/attn/c_proj/MatMul_output_0">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>96</dim>
				</port>
			</output>
		</layer>
		<layer id="703" name="backbone//h.0/attn/c_proj/Add" type="Add" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>96</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>96</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="backbone//h.0/attn/c_proj/Add_output_0">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>96</dim>
				</port>
			</output>
		</layer>
		<layer id="704" name="backbone//h.0/Add" type="Add" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>-1</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>96</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="backbone//h.0/Add_output_0">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>96</dim>
				</port>
			</output>
		</layer>
		<layer id="705" name="backbone/h.0.mlp.c_proj.bias" type="Const" version="opset1">
			<data element_type="f32" shape="96" offset="317464" size="384" />
			<output>
				<port id="0" precision="FP32">
					<dim>96</dim>
				</port>
			</output>
		</layer>
		<layer id="706" name="backbone//h.0/mlp/Constant_3" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="23084" size="4" />
			<output>
				<port id="0" precision="FP32" names="backbone//h.0/mlp/Constant_3_output_0" />
			</output>
		</layer>
		<layer id="707" name="backbone/h.0.mlp.c_fc.bias" type="Const" version="opset1">
			<data element_type="f32" shape="192" offset="317848" size="768" />
			<output>
				<port id="0" precision="FP32">
					<dim>192</dim>
				</port>
			</output>
		</layer>
		<layer id="708" name="Constant_55937" type="Const" version="opset1">
			<data element_type="i64" shape="" offset="32" size="8" />
			<output>
				<port id="0" precision="I64" />
			</output>
		</layer>
		<layer id="709" name="Constant_55936" type="Const" version="opset1">
			<data element_type="i64" shape="" offset="24" size="8" />
			<output>
				<port id="0" precision="I64" />
			</output>
		</layer>
		<layer id="710" name="Constant_55935" type="Const" version="opset1">
			<data element_type="i64" shape="" offset="0" size="8" />
			<output>
				<port id="0" precision="I64" />
			</output>
		</layer>
		<layer id="711" name="Range_55938" type="Range" version="opset4">
			<data output_type="i64" />
			<input>
				<port id="0" precision="I64" />
				<port id="1" precision="I64" />
				<port id="2" precision="I64" />
			</input>
			<output>
				<port id="3" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="712" name="MVN_55939" type="MVN" version="opset6">
			<data eps="9.9999997473787516e-06" normalize_variance="true" eps_mode="INSIDE_SQRT" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>96</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>96</dim>
				</port>
			</output>
		</layer>
		<layer id="713" name="backbone/h.0.ln_2.weight" type="Const" version="opset1">
			<data element_type="f32" shape="96" offset="318616" size="384" />
			<output>
				<port id="0" precision="FP32" names="backbone/h.0.ln_2.weight">
					<dim>96</dim>
				</port>
			</output>
		</layer>
		<layer id="714" name="Multiply_55947" type="Multiply" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>96</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>96</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>96</dim>
				</port>
			</output>
		</layer>
		<layer id="715" name="backbone/h.0.ln_2.bias" type="Const" version="opset1">
			<data element_type="f32" shape="96" offset="319000" size="384" />
			<output>
				<port id="0" precision="FP32" names="backbone/h.0.ln_2.bias">
					<dim>96</dim>
				</port>
			</output>
		</layer>
		<layer id="716" name="backbone//h.0/ln_2/LayerNormalization" type="Add" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>96</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>96</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="backbone//h.0/ln_2/LayerNormalization_output_0">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>96</dim>
				</port>
			</output>
		</layer>
		<layer id="717" name="backbone//h.0/ln_2/LayerNormalization_0_0/nncf_smooth_quant/scale" type="Const" version="opset1">
			<data element_type="f32" shape="1, 1, 96" offset="319384" size="384" />
			<output>
				<port id="0" precision="FP32">
					<dim>1</dim>
					<dim>1</dim>
					<dim>96</dim>
				</port>
			</output>
		</layer>
		<layer id="718" name="backbone//h.0/ln_2/LayerNormalization_0_0/nncf_smooth_quant" type="Multiply" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>96</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>1</dim>
					<dim>1</dim>
					<dim>96</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>96</dim>
				</port>
			</output>
		</layer>
		<layer id="719" name="backbone//h.0/ln_2/LayerNormalization_0_0/nncf_smooth_quant/fq_output_0/input_low" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="319768" size="4" />
			<output>
				<port id="0" precision="FP32" />
			</output>
		</layer>
		<layer id="720" name="backbone//h.0/ln_2/LayerNormalization_0_0/nncf_smooth_quant/fq_output_0/input_high" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="319772" size="4" />
			<output>
				<port id="0" precision="FP32" />
			</output>
		</layer>
		<layer id="721" name="backbone//h.0/ln_2/LayerNormalization_0_0/nncf_smooth_quant/fq_output_0/output_low" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="319768" size="4" />
			<output>
				<port id="0" precision="FP32" />
			</output>
		</layer>
		<layer id="722" name="backbone//h.0/ln_2/LayerNormalization_0_0/nncf_smooth_quant/fq_output_0/output_high" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="319772" size="4" />
			<output>
				<port id="0" precision="FP32" />
			</output>
		</layer>
		<layer id="723" name="backbone//h.0/ln_2/LayerNormalization_0_0/nncf_smooth_quant/fq_output_0" type="FakeQuantize" version="opset1">
			<data levels="256" auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>96</dim>
				</port>
				<port id="1" precision="FP32" />
				<port id="2" precision="FP32" />
				<port id="3" precision="FP32" />
				<port id="4" precision="FP32" />
			</input>
			<output>
				<port id="5" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>96</dim>
				</port>
			</output>
		</layer>
		<layer id="724" name="Constant_138984" type="Const" version="opset1">
			<data element_type="i8" shape="96, 192" offset="319776" size="18432" />
			<output>
				<port id="0" precision="I8">
					<dim>96</dim>
					<dim>192</dim>
				</port>
			</output>
		</layer>
		<layer id="725" name="Convert_138985" type="Convert" version="opset1">
			<data destination_type="f32" />
			<input>
				<port id="0" precision="I8">
					<dim>96</dim>
					<dim>192</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="FP32">
					<dim>96</dim>
					<dim>192</dim>
				</port>
			</output>
		</layer>
		<layer id="726" name="Constant_138986" type="Const" version="opset1">
			<data element_type="f32" shape="1, 192" offset="338208" size="768" />
			<output>
				<port id="0" precision="FP32">
					<dim>1</dim>
					<dim>192</dim>
				</port>
			</output>
		</layer>
		<layer id="727" name="backbone//h.0/mlp/c_fc/MatMul/fq_weights_1" type="Multiply" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>96</dim>
					<dim>192</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>1</dim>
					<dim>192</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32">
					<dim>96</dim>
					<dim>192</dim>
				</port>
			</output>
		</layer>
		<layer id="728" name="backbone//h.0/mlp/c_fc/MatMul" type="MatMul" version="opset1">
			<data transpose_a="false" transpose_b="false" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>96</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>96</dim>
					<dim>192</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="backbone//h.0/mlp/c_fc/MatMul_output_0">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>192</dim>
				</port>
			</output>
		</layer>
		<layer id="729" name="backbone//h.0/mlp/c_fc/Add" type="Add" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>192</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>192</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="backbone//h.0/mlp/c_fc/Add_output_0">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>192</dim>
				</port>
			</output>
		</layer>
		<layer id="730" name="backbone//h.0/mlp/Constant_2" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="40" size="4" />
			<output>
				<port id="0" precision="FP32" names="backbone//h.0/mlp/Constant_2_output_0" />
			</output>
		</layer>
		<layer id="731" name="backbone//h.0/mlp/Constant_1" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="338976" size="4" />
			<output>
				<port id="0" precision="FP32" names="backbone//h.0/mlp/Constant_1_output_0" />
			</output>
		</layer>
		<layer id="732" name="backbone//h.0/mlp/Constant" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="338980" size="4" />
			<output>
				<port id="0" precision="FP32" names="backbone//h.0/mlp/Constant_output_0" />
			</output>
		</layer>
		<layer id="733" name="backbone//h.0/mlp/Mul" type="Multiply" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>192</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>192</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="backbone//h.0/mlp/Mul_output_0">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>192</dim>
				</port>
			</output>
		</layer>
		<layer id="734" name="backbone//h.0/mlp/Mul_1" type="Multiply" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>192</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>192</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="backbone//h.0/mlp/Mul_1_output_0">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>192</dim>
				</port>
			</output>
		</layer>
		<layer id="735" name="backbone//h.0/mlp/Mul_2" type="Multiply" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32" />
				<port id="1" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>192</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="backbone//h.0/mlp/Mul_2_output_0">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>192</dim>
				</port>
			</output>
		</layer>
		<layer id="736" name="backbone//h.0/mlp/Add" type="Add" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>192</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>192</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="backbone//h.0/mlp/Add_output_0">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>192</dim>
				</port>
			</output>
		</layer>
		<layer id="737" name="backbone//h.0/mlp/Mul_3" type="Multiply" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32" />
				<port id="1" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>192</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="backbone//h.0/mlp/Mul_3_output_0">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>192</dim>
				</port>
			</output>
		</layer>
		<layer id="738" name="backbone//h.0/mlp/Tanh" type="Tanh" version="opset1">
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>192</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="FP32" names="backbone//h.0/mlp/Tanh_output_0">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>192</dim>
				</port>
			</output>
		</layer>
		<layer id="739" name="backbone//h.0/mlp/Add_1" type="Add" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32" />
				<port id="1" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>192</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="backbone//h.0/mlp/Add_1_output_0">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>192</dim>
				</port>
			</output>
		</layer>
		<layer id="740" name="backbone//h.0/mlp/Mul_4" type="Multiply" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>192</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>192</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="backbone//h.0/mlp/Mul_4_output_0">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>192</dim>
				</port>
			</output>
		</layer>
		<layer id="741" name="backbone//h.0/mlp/Mul_5" type="Multiply" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32" />
				<port id="1" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>192</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="backbone//h.0/mlp/Mul_5_output_0">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>192</dim>
				</port>
			</output>
		</layer>
		<layer id="742" name="backbone//h.0/mlp/Mul_5_0_0/nncf_smooth_quant/scale" type="Const" version="opset1">
			<data element_type="f32" shape="1, 1, 192" offset="338984" size="768" />
			<output>
				<port id="0" precision="FP32">
					<dim>1</dim>
					<dim>1</dim>
					<dim>192</dim>
				</port>
			</output>
		</layer>
		<layer id="743" name="backbone//h.0/mlp/Mul_5_0_0/nncf_smooth_quant" type="Multiply" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>192</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>1</dim>
					<dim>1</dim>
					<dim>192</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>192</dim>
				</port>
			</output>
		</layer>
		<layer id="744" name="backbone//h.0/mlp/Mul_5_0_0/nncf_smooth_quant/fq_output_0/input_low" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="339752" size="4" />
			<output>
				<port id="0" precision="FP32" />
			</output>
		</layer>
		<layer id="745" name="backbone//h.0/mlp/Mul_5_0_0/nncf_smooth_quant/fq_output_0/input_high" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="339756" size="4" />
			<output>
				<port id="0" precision="FP32" />
			</output>
		</layer>
		<layer id="746" name="backbone//h.0/mlp/Mul_5_0_0/nncf_smooth_quant/fq_output_0/output_low" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="339752" size="4" />
			<output>
				<port id="0" precision="FP32" />
			</output>
		</layer>
		<layer id="747" name="backbone//h.0/mlp/Mul_5_0_0/nncf_smooth_quant/fq_output_0/output_high" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="339756" size="4" />
			<output>
				<port id="0" precision="FP32" />
			</output>
		</layer>
		<layer id="748" name="backbone//h.0/mlp/Mul_5_0_0/nncf_smooth_quant/fq_output_0" type="FakeQuantize" version="opset1">
			<data levels="256" auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>192</dim>
				</port>
				<port id="1" precision="FP32" />
				<port id="2" precision="FP32" />
				<port id="3" precision="FP32" />
				<port id="4" precision="FP32" />
			</input>
			<output>
				<port id="5" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>192</dim>
				</port>
			</output>
		</layer>
		<layer id="749" name="Constant_138988" type="Const" version="opset1">
			<data element_type="i8" shape="192, 96" offset="339760" size="18432" />
			<output>
				<port id="0" precision="I8">
					<dim>192</dim>
					<dim>96</dim>
				</port>
			</output>
		</layer>
		<layer id="750" name="Convert_138989" type="Convert" version="opset1">
			<data destination_type="f32" />
			<input>
				<port id="0" precision="I8">
					<dim>192</dim>
					<dim>96</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="FP32">
					<dim>192</dim>
					<dim>96</dim>
				</port>
			</output>
		</layer>
		<layer id="751" name="Constant_138990" type="Const" version="opset1">
			<data element_type="f32" shape="1, 96" offset="358192" size="384" />
			<output>
				<port id="0" precision="FP32">
					<dim>1</dim>
					<dim>96</dim>
				</port>
			</output>
		</layer>
		<layer id="752" name="backbone//h.0/mlp/c_proj/MatMul/fq_weights_1" type="Multiply" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>192</dim>
					<dim>96</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>1</dim>
					<dim>96</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32">
					<dim>192</dim>
					<dim>96</dim>
				</port>
			</output>
		</layer>
		<layer id="753" name="backbone//h.0/mlp/c_proj/MatMul" type="MatMul" version="opset1">
			<data transpose_a="false" transpose_b="false" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>192</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>192</dim>
					<dim>96</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="backbone//h.0/mlp/c_proj/MatMul_output_0">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>96</dim>
				</port>
			</output>
		</layer>
		<layer id="754" name="backbone//h.0/mlp/c_proj/Add" type="Add" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>96</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>96</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="backbone//h.0/mlp/c_proj/Add_output_0">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>96</dim>
				</port>
			</output>
		</layer>
		<layer id="755" name="backbone//h.0/Add_1" type="Add" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>96</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>96</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="backbone//h.0/Add_1_output_0">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>96</dim>
				</port>
			</output>
		</layer>
		<layer id="756" name="backbone/h.1.attn.c_proj.bias" type="Const" version="opset1">
			<data element_type="f32" shape="96" offset="358576" size="384" />
			<output>
				<port id="0" precision="FP32">
					<dim>96</dim>
				</port>
			</output>
		</layer>
		<layer id="757" name="backbone/h.1.attn.c_attn.bias" type="Const" version="opset1">
			<data element_type="f32" shape="288" offset="358960" size="1152" />
			<output>
				<port id="0" precision="FP32" names="backbone/h.1.attn.c_attn.bias">
					<dim>288</dim>
				</port>
			</output>
		</layer>
		<layer id="758" name="Constant_55975" type="Const" version="opset1">
			<data element_type="i64" shape="" offset="32" size="8" />
			<output>
				<port id="0" precision="I64" />
			</output>
		</layer>
		<layer id="759" name="Constant_55974" type="Const" version="opset1">
			<data element_type="i64" shape="" offset="24" size="8" />
			<output>
				<port id="0" precision="I64" />
			</output>
		</layer>
		<layer id="760" name="Constant_55973" type="Const" version="opset1">
			<data element_type="i64" shape="" offset="0" size="8" />
			<output>
				<port id="0" precision="I64" />
			</output>
		</layer>
		<layer id="761" name="Range_55976" type="Range" version="opset4">
			<data output_type="i64" />
			<input>
				<port id="0" precision="I64" />
				<port id="1" precision="I64" />
				<port id="2" precision="I64" />
			</input>
			<output>
				<port id="3" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="762" name="MVN_55977" type="MVN" version="opset6">
			<data eps="9.9999997473787516e-06" normalize_variance="true" eps_mode="INSIDE_SQRT" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>96</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>96</dim>
				</port>
			</output>
		</layer>
		<layer id="763" name="backbone/h.1.ln_1.weight" type="Const" version="opset1">
			<data element_type="f32" shape="96" offset="360112" size="384" />
			<output>
				<port id="0" precision="FP32" names="backbone/h.1.ln_1.weight">
					<dim>96</dim>
				</port>
			</output>
		</layer>
		<layer id="764" name="Multiply_55985" type="Multiply" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>96</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>96</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>96</dim>
				</port>
			</output>
		</layer>
		<layer id="765" name="backbone/h.1.ln_1.bias" type="Const" version="opset1">
			<data element_type="f32" shape="96" offset="360496" size="384" />
			<output>
				<port id="0" precision="FP32" names="backbone/h.1.ln_1.bias">
					<dim>96</dim>
				</port>
			</output>
		</layer>
		<layer id="766" name="backbone//h.1/ln_1/LayerNormalization" type="Add" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>96</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>96</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="backbone//h.1/ln_1/LayerNormalization_output_0">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>96</dim>
				</port>
			</output>
		</layer>
		<layer id="767" name="backbone//h.1/ln_1/LayerNormalization_0_0/nncf_smooth_quant/scale" type="Const" version="opset1">
			<data element_type="f32" shape="1, 1, 96" offset="360880" size="384" />
			<output>
				<port id="0" precision="FP32">
					<dim>1</dim>
					<dim>1</dim>
					<dim>96</dim>
				</port>
			</output>
		</layer>
		<layer id="768" name="backbone//h.1/ln_1/LayerNormalization_0_0/nncf_smooth_quant" type="Multiply" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>96</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>1</dim>
					<dim>1</dim>
					<dim>96</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>96</dim>
				</port>
			</output>
		</layer>
		<layer id="769" name="backbone//h.1/ln_1/LayerNormalization_0_0/nncf_smooth_quant/fq_output_0/input_low" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="361264" size="4" />
			<output>
				<port id="0" precision="FP32" />
			</output>
		</layer>
		<layer id="770" name="backbone//h.1/ln_1/LayerNormalization_0_0/nncf_smooth_quant/fq_output_0/input_high" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="361268" size="4" />
			<output>
				<port id="0" precision="FP32" />
			</output>
		</layer>
		<layer id="771" name="backbone//h.1/ln_1/LayerNormalization_0_0/nncf_smooth_quant/fq_output_0/output_low" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="361264" size="4" />
			<output>
				<port id="0" precision="FP32" />
			</output>
		</layer>
		<layer id="772" name="backbone//h.1/ln_1/LayerNormalization_0_0/nncf_smooth_quant/fq_output_0/output_high" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="361268" size="4" />
			<output>
				<port id="0" precision="FP32" />
			</output>
		</layer>
		<layer id="773" name="backbone//h.1/ln_1/LayerNormalization_0_0/nncf_smooth_quant/fq_output_0" type="FakeQuantize" version="opset1">
			<data levels="256" auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>96</dim>
				</port>
				<port id="1" precision="FP32" />
				<port id="2" precision="FP32" />
				<port id="3" precision="FP32" />
				<port id="4" precision="FP32" />
			</input>
			<output>
				<port id="5" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>96</dim>
				</port>
			</output>
		</layer>
		<layer id="774" name="Constant_138992" type="Const" version="opset1">
			<data element_type="i8" shape="96, 288" offset="361272" size="27648" />
			<output>
				<port id="0" precision="I8">
					<dim>96</dim>
					<dim>288</dim>
				</port>
			</output>
		</layer>
		<layer id="775" name="Convert_138993" type="Convert" version="opset1">
			<data destination_type="f32" />
			<input>
				<port id="0" precision="I8">
					<dim>96</dim>
					<dim>288</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="FP32">
					<dim>96</dim>
					<dim>288</dim>
				</port>
			</output>
		</layer>
		<layer id="776" name="Constant_138994" type="Const" version="opset1">
			<data element_type="f32" shape="1, 288" offset="388920" size="1152" />
			<output>
				<port id="0" precision="FP32">
					<dim>1</dim>
					<dim>288</dim>
				</port>
			</output>
		</layer>
		<layer id="777" name="backbone//h.1/attn/c_attn/MatMul/fq_weights_1" type="Multiply" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>96</dim>
					<dim>288</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>1</dim>
					<dim>288</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32">
					<dim>96</dim>
					<dim>288</dim>
				</port>
			</output>
		</layer>
		<layer id="778" name="backbone//h.1/attn/c_attn/MatMul" type="MatMul" version="opset1">
			<data transpose_a="false" transpose_b="false" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>96</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>96</dim>
					<dim>288</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="backbone//h.1/attn/c_attn/MatMul_output_0">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>288</dim>
				</port>
			</output>
		</layer>
		<layer id="779" name="backbone//h.1/attn/c_attn/Add" type="Add" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>288</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>288</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="backbone//h.1/attn/c_attn/Add_output_0">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>288</dim>
				</port>
			</output>
		</layer>
		<layer id="780" name="backbone//h.1/attn/Constant_1" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="24" size="8" />
			<output>
				<port id="0" precision="I64" names="backbone//h.1/attn/Constant_1_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="781" name="backbone//h.1/attn/Shape" type="ShapeOf" version="opset3">
			<data output_type="i64" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>288</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64" names="backbone//h.1/attn/Shape_output_0">
					<dim>3</dim>
				</port>
			</output>
		</layer>
		<layer id="782" name="backbone//h.1/attn/Constant" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="16" size="8" />
			<output>
				<port id="0" precision="I64" names="backbone//h.1/attn/Constant_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="783" name="Constant_55993" type="Const" version="opset1">
			<data element_type="i64" shape="" offset="24" size="8" />
			<output>
				<port id="0" precision="I64" />
			</output>
		</layer>
		<layer id="784" name="backbone//h.1/attn/Gather" type="Gather" version="opset8">
			<data batch_dims="0" />
			<input>
				<port id="0" precision="I64">
					<dim>3</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
				<port id="2" precision="I64" />
			</input>
			<output>
				<port id="3" precision="I64" names="backbone//h.1/attn/Gather_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="785" name="backbone//h.1/attn/Constant_2" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="16" size="8" />
			<output>
				<port id="0" precision="I64" names="backbone//h.1/attn/Constant_2_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="786" name="backbone//h.1/attn/Add" type="Add" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64" names="backbone//h.1/attn/Add_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="787" name="backbone//h.1/attn/Constant_3" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="17400" size="8" />
			<output>
				<port id="0" precision="I64" names="backbone//h.1/attn/Constant_3_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="788" name="backbone//h.1/attn/Div" type="Divide" version="opset1">
			<data auto_broadcast="numpy" m_pythondiv="false" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64" names="backbone//h.1/attn/Div_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="789" name="backbone//h.1/attn/Constant_4" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="0" size="8" />
			<output>
				<port id="0" precision="I64" names="backbone//h.1/attn/Constant_4_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="790" name="backbone//h.1/attn/Mul" type="Multiply" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64" names="backbone//h.1/attn/Mul_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="791" name="Constant_56002" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="0" size="8" />
			<output>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="792" name="ShapeOf_56003" type="ShapeOf" version="opset3">
			<data output_type="i64" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="793" name="Broadcast_56004" type="Broadcast" version="opset3">
			<data mode="numpy" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="794" name="backbone//h.1/attn/Slice" type="Slice" version="opset8">
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>288</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
				<port id="3" precision="I64">
					<dim>1</dim>
				</port>
				<port id="4" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="5" precision="FP32" names="backbone//h.1/attn/Slice_output_0">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>96</dim>
				</port>
			</output>
		</layer>
		<layer id="795" name="backbone//h.1/attn/Shape_1" type="ShapeOf" version="opset3">
			<data output_type="i64" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>96</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64" names="backbone//h.1/attn/Shape_1_output_0">
					<dim>3</dim>
				</port>
			</output>
		</layer>
		<layer id="796" name="backbone//h.1/attn/Constant_9" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="24" size="8" />
			<output>
				<port id="0" precision="I64" names="backbone//h.1/attn/Constant_9_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="797" name="backbone//h.1/attn/Constant_7" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="88384" size="8" />
			<output>
				<port id="0" precision="I64" names="backbone//h.1/attn/Constant_7_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="798" name="backbone//h.1/attn/Constant_8" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="17400" size="8" />
			<output>
				<port id="0" precision="I64" names="backbone//h.1/attn/Constant_8_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="799" name="backbone//h.1/attn/Mod" type="FloorMod" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64" names="backbone//h.1/attn/Mod_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="800" name="backbone//h.1/attn/Constant_10" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="0" size="8" />
			<output>
				<port id="0" precision="I64" names="backbone//h.1/attn/Constant_10_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="801" name="backbone//h.1/attn/Reshape" type="Reshape" version="opset1">
			<data special_zero="true" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64" names="backbone//h.1/attn/Reshape_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="802" name="Constant_56148" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="0" size="8" />
			<output>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="803" name="ShapeOf_56149" type="ShapeOf" version="opset3">
			<data output_type="i64" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="804" name="Broadcast_56150" type="Broadcast" version="opset3">
			<data mode="numpy" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="805" name="Constant_56154" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="24" size="8" />
			<output>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="806" name="backbone//h.1/attn/Slice_3" type="Slice" version="opset8">
			<input>
				<port id="0" precision="I64">
					<dim>3</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
				<port id="3" precision="I64">
					<dim>1</dim>
				</port>
				<port id="4" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="5" precision="I64" names="backbone//h.1/attn/Slice_3_output_0">
					<dim>2</dim>
				</port>
			</output>
		</layer>
		<layer id="807" name="backbone//h.1/attn/Constant_14" type="Const" version="opset1">
			<data element_type="i64" shape="2" offset="119920" size="16" />
			<output>
				<port id="0" precision="I64" names="backbone//h.1/attn/Constant_14_output_0">
					<dim>2</dim>
				</port>
			</output>
		</layer>
		<layer id="808" name="backbone//h.1/attn/Constant_11" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="0" size="8" />
			<output>
				<port id="0" precision="I64" names="backbone//h.1/attn/Constant_11_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="809" name="backbone//h.1/attn/Add_1" type="Add" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64" names="backbone//h.1/attn/Add_1_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="810" name="backbone//h.1/attn/Constant_12" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="0" size="8" />
			<output>
				<port id="0" precision="I64" names="backbone//h.1/attn/Constant_12_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="811" name="backbone//h.1/attn/Reshape_1" type="Reshape" version="opset1">
			<data special_zero="true" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64" names="backbone//h.1/attn/Reshape_1_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="812" name="backbone//h.1/attn/Constant_13" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="8" size="8" />
			<output>
				<port id="0" precision="I64" names="backbone//h.1/attn/Constant_13_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="813" name="Constant_56161" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="0" size="8" />
			<output>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="814" name="ShapeOf_56162" type="ShapeOf" version="opset3">
			<data output_type="i64" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="815" name="Broadcast_56163" type="Broadcast" version="opset3">
			<data mode="numpy" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="816" name="Constant_56167" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="24" size="8" />
			<output>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="817" name="backbone//h.1/attn/Slice_4" type="Slice" version="opset8">
			<input>
				<port id="0" precision="I64">
					<dim>3</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
				<port id="3" precision="I64">
					<dim>1</dim>
				</port>
				<port id="4" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="5" precision="I64" names="backbone//h.1/attn/Slice_4_output_0">
					<dim>0</dim>
				</port>
			</output>
		</layer>
		<layer id="818" name="backbone//h.1/attn/Concat" type="Concat" version="opset1">
			<data axis="0" />
			<input>
				<port id="0" precision="I64">
					<dim>2</dim>
				</port>
				<port id="1" precision="I64">
					<dim>2</dim>
				</port>
				<port id="2" precision="I64">
					<dim>0</dim>
				</port>
			</input>
			<output>
				<port id="3" precision="I64" names="backbone//h.1/attn/Concat_output_0">
					<dim>4</dim>
				</port>
			</output>
		</layer>
		<layer id="819" name="backbone//h.1/attn/Reshape_2" type="Reshape" version="opset1">
			<data special_zero="true" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>96</dim>
				</port>
				<port id="1" precision="I64">
					<dim>4</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="backbone//h.1/attn/Reshape_2_output_0">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>3</dim>
					<dim>-1</dim>
				</port>
			</output>
		</layer>
		<layer id="820" name="Constant_56172" type="Const" version="opset1">
			<data element_type="i64" shape="4" offset="88392" size="32" />
			<output>
				<port id="0" precision="I64">
					<dim>4</dim>
				</port>
			</output>
		</layer>
		<layer id="821" name="backbone//h.1/attn/Transpose" type="Transpose" version="opset1">
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>3</dim>
					<dim>-1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>4</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="backbone//h.1/attn/Transpose_output_0">
					<dim>-1</dim>
					<dim>3</dim>
					<dim>125</dim>
					<dim>-1</dim>
				</port>
			</output>
		</layer>
		<layer id="822" name="backbone//h.1/attn/Constant_5" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="16" size="8" />
			<output>
				<port id="0" precision="I64" names="backbone//h.1/attn/Constant_5_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="823" name="backbone//h.1/attn/Mul_1" type="Multiply" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64" names="backbone//h.1/attn/Mul_1_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="824" name="Constant_56049" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="0" size="8" />
			<output>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="825" name="ShapeOf_56050" type="ShapeOf" version="opset3">
			<data output_type="i64" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="826" name="Broadcast_56051" type="Broadcast" version="opset3">
			<data mode="numpy" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="827" name="backbone//h.1/attn/Slice_1" type="Slice" version="opset8">
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>288</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
				<port id="3" precision="I64">
					<dim>1</dim>
				</port>
				<port id="4" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="5" precision="FP32" names="backbone//h.1/attn/Slice_1_output_0">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>96</dim>
				</port>
			</output>
		</layer>
		<layer id="828" name="backbone//h.1/attn/Shape_2" type="ShapeOf" version="opset3">
			<data output_type="i64" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>96</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64" names="backbone//h.1/attn/Shape_2_output_0">
					<dim>3</dim>
				</port>
			</output>
		</layer>
		<layer id="829" name="backbone//h.1/attn/Constant_17" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="24" size="8" />
			<output>
				<port id="0" precision="I64" names="backbone//h.1/attn/Constant_17_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="830" name="backbone//h.1/attn/Constant_15" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="88384" size="8" />
			<output>
				<port id="0" precision="I64" names="backbone//h.1/attn/Constant_15_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="831" name="backbone//h.1/attn/Constant_16" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="17400" size="8" />
			<output>
				<port id="0" precision="I64" names="backbone//h.1/attn/Constant_16_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="832" name="backbone//h.1/attn/Mod_1" type="FloorMod" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64" names="backbone//h.1/attn/Mod_1_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="833" name="backbone//h.1/attn/Constant_18" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="0" size="8" />
			<output>
				<port id="0" precision="I64" names="backbone//h.1/attn/Constant_18_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="834" name="backbone//h.1/attn/Reshape_3" type="Reshape" version="opset1">
			<data special_zero="true" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64" names="backbone//h.1/attn/Reshape_3_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="835" name="Constant_56181" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="0" size="8" />
			<output>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="836" name="ShapeOf_56182" type="ShapeOf" version="opset3">
			<data output_type="i64" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="837" name="Broadcast_56183" type="Broadcast" version="opset3">
			<data mode="numpy" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="838" name="Constant_56187" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="24" size="8" />
			<output>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="839" name="backbone//h.1/attn/Slice_5" type="Slice" version="opset8">
			<input>
				<port id="0" precision="I64">
					<dim>3</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
				<port id="3" precision="I64">
					<dim>1</dim>
				</port>
				<port id="4" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="5" precision="I64" names="backbone//h.1/attn/Slice_5_output_0">
					<dim>2</dim>
				</port>
			</output>
		</layer>
		<layer id="840" name="backbone//h.1/attn/Constant_22" type="Const" version="opset1">
			<data element_type="i64" shape="2" offset="119920" size="16" />
			<output>
				<port id="0" precision="I64" names="backbone//h.1/attn/Constant_22_output_0">
					<dim>2</dim>
				</port>
			</output>
		</layer>
		<layer id="841" name="backbone//h.1/attn/Constant_19" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="0" size="8" />
			<output>
				<port id="0" precision="I64" names="backbone//h.1/attn/Constant_19_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="842" name="backbone//h.1/attn/Add_2" type="Add" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64" names="backbone//h.1/attn/Add_2_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="843" name="backbone//h.1/attn/Constant_20" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="0" size="8" />
			<output>
				<port id="0" precision="I64" names="backbone//h.1/attn/Constant_20_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="844" name="backbone//h.1/attn/Reshape_4" type="Reshape" version="opset1">
			<data special_zero="true" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64" names="backbone//h.1/attn/Reshape_4_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="845" name="backbone//h.1/attn/Constant_21" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="8" size="8" />
			<output>
				<port id="0" precision="I64" names="backbone//h.1/attn/Constant_21_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="846" name="Constant_56194" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="0" size="8" />
			<output>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="847" name="ShapeOf_56195" type="ShapeOf" version="opset3">
			<data output_type="i64" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="848" name="Broadcast_56196" type="Broadcast" version="opset3">
			<data mode="numpy" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="849" name="Constant_56200" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="24" size="8" />
			<output>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="850" name="backbone//h.1/attn/Slice_6" type="Slice" version="opset8">
			<input>
				<port id="0" precision="I64">
					<dim>3</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
				<port id="3" precision="I64">
					<dim>1</dim>
				</port>
				<port id="4" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="5" precision="I64" names="backbone//h.1/attn/Slice_6_output_0">
					<dim>0</dim>
				</port>
			</output>
		</layer>
		<layer id="851" name="backbone//h.1/attn/Concat_1" type="Concat" version="opset1">
			<data axis="0" />
			<input>
				<port id="0" precision="I64">
					<dim>2</dim>
				</port>
				<port id="1" precision="I64">
					<dim>2</dim>
				</port>
				<port id="2" precision="I64">
					<dim>0</dim>
				</port>
			</input>
			<output>
				<port id="3" precision="I64" names="backbone//h.1/attn/Concat_1_output_0">
					<dim>4</dim>
				</port>
			</output>
		</layer>
		<layer id="852" name="backbone//h.1/attn/Reshape_5" type="Reshape" version="opset1">
			<data special_zero="true" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>96</dim>
				</port>
				<port id="1" precision="I64">
					<dim>4</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="backbone//h.1/attn/Reshape_5_output_0">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>3</dim>
					<dim>-1</dim>
				</port>
			</output>
		</layer>
		<layer id="853" name="Constant_56238" type="Const" version="opset1">
			<data element_type="i64" shape="4" offset="119936" size="32" />
			<output>
				<port id="0" precision="I64">
					<dim>4</dim>
				</port>
			</output>
		</layer>
		<layer id="854" name="backbone//h.1/attn/Transpose_2" type="Transpose" version="opset1">
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>3</dim>
					<dim>-1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>4</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="backbone//h.1/attn/Transpose_2_output_0">
					<dim>-1</dim>
					<dim>3</dim>
					<dim>-1</dim>
					<dim>125</dim>
				</port>
			</output>
		</layer>
		<layer id="855" name="backbone//h.1/attn/MatMul" type="MatMul" version="opset1">
			<data transpose_a="false" transpose_b="false" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>3</dim>
					<dim>125</dim>
					<dim>-1</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>-1</dim>
					<dim>3</dim>
					<dim>-1</dim>
					<dim>125</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="backbone//h.1/attn/MatMul_output_0">
					<dim>-1</dim>
					<dim>3</dim>
					<dim>125</dim>
					<dim>125</dim>
				</port>
			</output>
		</layer>
		<layer id="856" name="backbone//h.1/attn/Constant_31" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="119968" size="4" />
			<output>
				<port id="0" precision="FP32" names="backbone//h.1/attn/Constant_31_output_0" />
			</output>
		</layer>
		<layer id="857" name="backbone//h.1/attn/Mul_3" type="Multiply" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>3</dim>
					<dim>125</dim>
					<dim>125</dim>
				</port>
				<port id="1" precision="FP32" />
			</input>
			<output>
				<port id="2" precision="FP32" names="backbone//h.1/attn/Mul_3_output_0">
					<dim>-1</dim>
					<dim>3</dim>
					<dim>125</dim>
					<dim>125</dim>
				</port>
			</output>
		</layer>
		<layer id="858" name="backbone//h.1/attn/Constant_32" type="Const" version="opset1">
			<data element_type="f32" shape="1, 3, 125, 125" offset="119972" size="187500" />
			<output>
				<port id="0" precision="FP32" names="backbone//h.1/attn/Constant_32_output_0">
					<dim>1</dim>
					<dim>3</dim>
					<dim>125</dim>
					<dim>125</dim>
				</port>
			</output>
		</layer>
		<layer id="859" name="backbone//h.1/attn/Add_4" type="Add" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>3</dim>
					<dim>125</dim>
					<dim>125</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>1</dim>
					<dim>3</dim>
					<dim>125</dim>
					<dim>125</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="backbone//h.1/attn/Add_4_output_0">
					<dim>-1</dim>
					<dim>3</dim>
					<dim>125</dim>
					<dim>125</dim>
				</port>
			</output>
		</layer>
		<layer id="860" name="backbone//h.1/attn/Softmax" type="SoftMax" version="opset8">
			<data axis="-1" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>3</dim>
					<dim>125</dim>
					<dim>125</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="FP32" names="backbone//h.1/attn/Softmax_output_0">
					<dim>-1</dim>
					<dim>3</dim>
					<dim>125</dim>
					<dim>125</dim>
				</port>
			</output>
		</layer>
		<layer id="861" name="backbone//h.1/attn/Constant_6" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="17400" size="8" />
			<output>
				<port id="0" precision="I64" names="backbone//h.1/attn/Constant_6_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="862" name="backbone//h.1/attn/Mul_2" type="Multiply" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64" names="backbone//h.1/attn/Mul_2_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="863" name="Constant_56096" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="0" size="8" />
			<output>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="864" name="ShapeOf_56097" type="ShapeOf" version="opset3">
			<data output_type="i64" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="865" name="Broadcast_56098" type="Broadcast" version="opset3">
			<data mode="numpy" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="866" name="backbone//h.1/attn/Slice_2" type="Slice" version="opset8">
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>288</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
				<port id="3" precision="I64">
					<dim>1</dim>
				</port>
				<port id="4" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="5" precision="FP32" names="backbone//h.1/attn/Slice_2_output_0">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>96</dim>
				</port>
			</output>
		</layer>
		<layer id="867" name="backbone//h.1/attn/Shape_3" type="ShapeOf" version="opset3">
			<data output_type="i64" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>96</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64" names="backbone//h.1/attn/Shape_3_output_0">
					<dim>3</dim>
				</port>
			</output>
		</layer>
		<layer id="868" name="backbone//h.1/attn/Constant_25" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="24" size="8" />
			<output>
				<port id="0" precision="I64" names="backbone//h.1/attn/Constant_25_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="869" name="backbone//h.1/attn/Constant_23" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="88384" size="8" />
			<output>
				<port id="0" precision="I64" names="backbone//h.1/attn/Constant_23_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="870" name="backbone//h.1/attn/Constant_24" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="17400" size="8" />
			<output>
				<port id="0" precision="I64" names="backbone//h.1/attn/Constant_24_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="871" name="backbone//h.1/attn/Mod_2" type="FloorMod" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64" names="backbone//h.1/attn/Mod_2_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="872" name="backbone//h.1/attn/Constant_26" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="0" size="8" />
			<output>
				<port id="0" precision="I64" names="backbone//h.1/attn/Constant_26_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="873" name="backbone//h.1/attn/Reshape_6" type="Reshape" version="opset1">
			<data special_zero="true" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64" names="backbone//h.1/attn/Reshape_6_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="874" name="Constant_56212" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="0" size="8" />
			<output>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="875" name="ShapeOf_56213" type="ShapeOf" version="opset3">
			<data output_type="i64" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="876" name="Broadcast_56214" type="Broadcast" version="opset3">
			<data mode="numpy" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="877" name="Constant_56218" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="24" size="8" />
			<output>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="878" name="backbone//h.1/attn/Slice_7" type="Slice" version="opset8">
			<input>
				<port id="0" precision="I64">
					<dim>3</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
				<port id="3" precision="I64">
					<dim>1</dim>
				</port>
				<port id="4" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="5" precision="I64" names="backbone//h.1/attn/Slice_7_output_0">
					<dim>2</dim>
				</port>
			</output>
		</layer>
		<layer id="879" name="backbone//h.1/attn/Constant_30" type="Const" version="opset1">
			<data element_type="i64" shape="2" offset="119920" size="16" />
			<output>
				<port id="0" precision="I64" names="backbone//h.1/attn/Constant_30_output_0">
					<dim>2</dim>
				</port>
			</output>
		</layer>
		<layer id="880" name="backbone//h.1/attn/Constant_27" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="0" size="8" />
			<output>
				<port id="0" precision="I64" names="backbone//h.1/attn/Constant_27_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="881" name="backbone//h.1/attn/Add_3" type="Add" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64" names="backbone//h.1/attn/Add_3_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="882" name="backbone//h.1/attn/Constant_28" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="0" size="8" />
			<output>
				<port id="0" precision="I64" names="backbone//h.1/attn/Constant_28_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="883" name="backbone//h.1/attn/Reshape_7" type="Reshape" version="opset1">
			<data special_zero="true" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64" names="backbone//h.1/attn/Reshape_7_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="884" name="backbone//h.1/attn/Constant_29" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="8" size="8" />
			<output>
				<port id="0" precision="I64" names="backbone//h.1/attn/Constant_29_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="885" name="Constant_56225" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="0" size="8" />
			<output>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="886" name="ShapeOf_56226" type="ShapeOf" version="opset3">
			<data output_type="i64" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="887" name="Broadcast_56227" type="Broadcast" version="opset3">
			<data mode="numpy" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="888" name="Constant_56231" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="24" size="8" />
			<output>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="889" name="backbone//h.1/attn/Slice_8" type="Slice" version="opset8">
			<input>
				<port id="0" precision="I64">
					<dim>3</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
				<port id="3" precision="I64">
					<dim>1</dim>
				</port>
				<port id="4" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="5" precision="I64" names="backbone//h.1/attn/Slice_8_output_0">
					<dim>0</dim>
				</port>
			</output>
		</layer>
		<layer id="890" name="backbone//h.1/attn/Concat_2" type="Concat" version="opset1">
			<data axis="0" />
			<input>
				<port id="0" precision="I64">
					<dim>2</dim>
				</port>
				<port id="1" precision="I64">
					<dim>2</dim>
				</port>
				<port id="2" precision="I64">
					<dim>0</dim>
				</port>
			</input>
			<output>
				<port id="3" precision="I64" names="backbone//h.1/attn/Concat_2_output_0">
					<dim>4</dim>
				</port>
			</output>
		</layer>
		<layer id="891" name="backbone//h.1/attn/Reshape_8" type="Reshape" version="opset1">
			<data special_zero="true" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>96</dim>
				</port>
				<port id="1" precision="I64">
					<dim>4</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="backbone//h.1/attn/Reshape_8_output_0">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>3</dim>
					<dim>-1</dim>
				</port>
			</output>
		</layer>
		<layer id="892" name="Constant_56236" type="Const" version="opset1">
			<data element_type="i64" shape="4" offset="88392" size="32" />
			<output>
				<port id="0" precision="I64">
					<dim>4</dim>
				</port>
			</output>
		</layer>
		<layer id="893" name="backbone//h.1/attn/Transpose_1" type="Transpose" version="opset1">
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>3</dim>
					<dim>-1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>4</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="backbone//h.1/attn/Transpose_1_output_0">
					<dim>-1</dim>
					<dim>3</dim>
					<dim>125</dim>
					<dim>-1</dim>
				</port>
			</output>
		</layer>
		<layer id="894" name="backbone//h.1/attn/MatMul_1" type="MatMul" version="opset1">
			<data transpose_a="false" transpose_b="false" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>3</dim>
					<dim>125</dim>
					<dim>125</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>-1</dim>
					<dim>3</dim>
					<dim>125</dim>
					<dim>-1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="backbone//h.1/attn/MatMul_1_output_0">
					<dim>-1</dim>
					<dim>3</dim>
					<dim>125</dim>
					<dim>-1</dim>
				</port>
			</output>
		</layer>
		<layer id="895" name="Constant_56247" type="Const" version="opset1">
			<data element_type="i64" shape="4" offset="88392" size="32" />
			<output>
				<port id="0" precision="I64">
					<dim>4</dim>
				</port>
			</output>
		</layer>
		<layer id="896" name="backbone//h.1/attn/Transpose_3" type="Transpose" version="opset1">
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>3</dim>
					<dim>125</dim>
					<dim>-1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>4</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="backbone//h.1/attn/Transpose_3_output_0">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>3</dim>
					<dim>-1</dim>
				</port>
			</output>
		</layer>
		<layer id="897" name="backbone//h.1/attn/Shape_4" type="ShapeOf" version="opset3">
			<data output_type="i64" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>3</dim>
					<dim>-1</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64" names="backbone//h.1/attn/Shape_4_output_0">
					<dim>4</dim>
				</port>
			</output>
		</layer>
		<layer id="898" name="backbone//h.1/attn/Constant_34" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="24" size="8" />
			<output>
				<port id="0" precision="I64" names="backbone//h.1/attn/Constant_34_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="899" name="backbone//h.1/attn/Constant_35" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="16" size="8" />
			<output>
				<port id="0" precision="I64" names="backbone//h.1/attn/Constant_35_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="900" name="Constant_56253" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="0" size="8" />
			<output>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="901" name="ShapeOf_56254" type="ShapeOf" version="opset3">
			<data output_type="i64" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="902" name="Broadcast_56255" type="Broadcast" version="opset3">
			<data mode="numpy" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="903" name="backbone//h.1/attn/Constant_33" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="24" size="8" />
			<output>
				<port id="0" precision="I64" names="backbone//h.1/attn/Constant_33_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="904" name="backbone//h.1/attn/Slice_9" type="Slice" version="opset8">
			<input>
				<port id="0" precision="I64">
					<dim>4</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
				<port id="3" precision="I64">
					<dim>1</dim>
				</port>
				<port id="4" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="5" precision="I64" names="backbone//h.1/attn/Slice_9_output_0">
					<dim>2</dim>
				</port>
			</output>
		</layer>
		<layer id="905" name="backbone//h.1/attn/Constant_36" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="32" size="8" />
			<output>
				<port id="0" precision="I64" names="backbone//h.1/attn/Constant_36_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="906" name="backbone//h.1/attn/Concat_3" type="Concat" version="opset1">
			<data axis="0" />
			<input>
				<port id="0" precision="I64">
					<dim>2</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64" names="backbone//h.1/attn/Concat_3_output_0">
					<dim>3</dim>
				</port>
			</output>
		</layer>
		<layer id="907" name="backbone//h.1/attn/Reshape_9" type="Reshape" version="opset1">
			<data special_zero="true" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>3</dim>
					<dim>-1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>3</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="backbone//h.1/attn/Reshape_9_output_0">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>-1</dim>
				</port>
			</output>
		</layer>
		<layer id="908" name="backbone//h.1/attn/Reshape_9_0_0/nncf_smooth_quant/scale" type="Const" version="opset1">
			<data element_type="f32" shape="1, 1, 96" offset="390072" size="384" />
			<output>
				<port id="0" precision="FP32">
					<dim>1</dim>
					<dim>1</dim>
					<dim>96</dim>
				</port>
			</output>
		</layer>
		<layer id="909" name="backbone//h.1/attn/Reshape_9_0_0/nncf_smooth_quant" type="Multiply" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>-1</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>1</dim>
					<dim>1</dim>
					<dim>96</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>96</dim>
				</port>
			</output>
		</layer>
		<layer id="910" name="backbone//h.1/attn/Reshape_9_0_0/nncf_smooth_quant/fq_output_0/input_low" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="390456" size="4" />
			<output>
				<port id="0" precision="FP32" />
			</output>
		</layer>
		<layer id="911" name="backbone//h.1/attn/Reshape_9_0_0/nncf_smooth_quant/fq_output_0/input_high" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="390460" size="4" />
			<output>
				<port id="0" precision="FP32" />
			</output>
		</layer>
		<layer id="912" name="backbone//h.1/attn/Reshape_9_0_0/nncf_smooth_quant/fq_output_0/output_low" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="390456" size="4" />
			<output>
				<port id="0" precision="FP32" />
			</output>
		</layer>
		<layer id="913" name="backbone//h.1/attn/Reshape_9_0_0/nncf_smooth_quant/fq_output_0/output_high" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="390460" size="4" />
			<output>
				<port id="0" precision="FP32" />
			</output>
		</layer>
		<layer id="914" name="backbone//h.1/attn/Reshape_9_0_0/nncf_smooth_quant/fq_output_0" type="FakeQuantize" version="opset1">
			<data levels="256" auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>96</dim>
				</port>
				<port id="1" precision="FP32" />
				<port id="2" precision="FP32" />
				<port id="3" precision="FP32" />
				<port id="4" precision="FP32" />
			</input>
			<output>
				<port id="5" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>96</dim>
				</port>
			</output>
		</layer>
		<layer id="915" name="Constant_138996" type="Const" version="opset1">
			<data element_type="i8" shape="96, 96" offset="390464" size="9216" />
			<output>
				<port id="0" precision="I8">
					<dim>96</dim>
					<dim>96</dim>
				</port>
			</output>
		</layer>
		<layer id="916" name="Convert_138997" type="Convert" version="opset1">
			<data destination_type="f32" />
			<input>
				<port id="0" precision="I8">
					<dim>96</dim>
					<dim>96</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="FP32">
					<dim>96</dim>
					<dim>96</dim>
				</port>
			</output>
		</layer>
		<layer id="917" name="Constant_138998" type="Const" version="opset1">
			<data element_type="f32" shape="1, 96" offset="399680" size="384" />
			<output>
				<port id="0" precision="FP32">
					<dim>1</dim>
					<dim>96</dim>
				</port>
			</output>
		</layer>
		<layer id="918" name="backbone//h.1/attn/c_proj/MatMul/fq_weights_1" type="Multiply" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>96</dim>
					<dim>96</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>1</dim>
					<dim>96</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32">
					<dim>96</dim>
					<dim>96</dim>
				</port>
			</output>
		</layer>
		<layer id="919" name="backbone//h.1/attn/c_proj/MatMul" type="MatMul" version="opset1">
			<data transpose_a="false" transpose_b="false" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>96</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>96</dim>
					<dim>96</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="backbone//h.1/attn/c_proj/MatMul_output_0">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>96</dim>
				</port>
			</output>
		</layer>
		<layer id="920" name="backbone//h.1/attn/c_proj/Add" type="Add" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>96</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>96</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="backbone//h.1/attn/c_proj/Add_output_0">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>96</dim>
				</port>
			</output>
		</layer>
		<layer id="921" name="backbone//h.1/Add" type="Add" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>96</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>96</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="backbone//h.1/Add_output_0">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>96</dim>
				</port>
			</output>
		</layer>
		<layer id="922" name="backbone/h.1.mlp.c_proj.bias" type="Const" version="opset1">
			<data element_type="f32" shape="96" offset="400064" size="384" />
			<output>
				<port id="0" precision="FP32" names="backbone/h.1.mlp.c_proj.bias">
					<dim>96</dim>
				</port>
			</output>
		</layer>
		<layer id="923" name="backbone//h.1/mlp/Constant_3" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="23084" size="4" />
			<output>
				<port id="0" precision="FP32" names="backbone//h.1/mlp/Constant_3_output_0" />
			</output>
		</layer>
		<layer id="924" name="backbone/h.1.mlp.c_fc.bias" type="Const" version="opset1">
			<data element_type="f32" shape="192" offset="400448" size="768" />
			<output>
				<port id="0" precision="FP32">
					<dim>192</dim>
				</port>
			</output>
		</layer>
		<layer id="925" name="Constant_56272" type="Const" version="opset1">
			<data element_type="i64" shape="" offset="32" size="8" />
			<output>
				<port id="0" precision="I64" />
			</output>
		</layer>
		<layer id="926" name="Constant_56271" type="Const" version="opset1">
			<data element_type="i64" shape="" offset="24" size="8" />
			<output>
				<port id="0" precision="I64" />
			</output>
		</layer>
		<layer id="927" name="Constant_56270" type="Const" version="opset1">
			<data element_type="i64" shape="" offset="0" size="8" />
			<output>
				<port id="0" precision="I64" />
			</output>
		</layer>
		<layer id="928" name="Range_56273" type="Range" version="opset4">
			<data output_type="i64" />
			<input>
				<port id="0" precision="I64" />
				<port id="1" precision="I64" />
				<port id="2" precision="I64" />
			</input>
			<output>
				<port id="3" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="929" name="MVN_56274" type="MVN" version="opset6">
			<data eps="9.9999997473787516e-06" normalize_variance="true" eps_mode="INSIDE_SQRT" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>96</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>96</dim>
				</port>
			</output>
		</layer>
		<layer id="930" name="backbone/h.1.ln_2.weight" type="Const" version="opset1">
			<data element_type="f32" shape="96" offset="401216" size="384" />
			<output>
				<port id="0" precision="FP32" names="backbone/h.1.ln_2.weight">
					<dim>96</dim>
				</port>
			</output>
		</layer>
		<layer id="931" name="Multiply_56282" type="Multiply" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>96</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>96</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>96</dim>
				</port>
			</output>
		</layer>
		<layer id="932" name="backbone/h.1.ln_2.bias" type="Const" version="opset1">
			<data element_type="f32" shape="96" offset="401600" size="384" />
			<output>
				<port id="0" precision="FP32" names="backbone/h.1.ln_2.bias">
					<dim>96</dim>
				</port>
			</output>
		</layer>
		<layer id="933" name="backbone//h.1/ln_2/LayerNormalization" type="Add" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>96</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>96</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="backbone//h.1/ln_2/LayerNormalization_output_0">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>96</dim>
				</port>
			</output>
		</layer>
		<layer id="934" name="backbone//h.1/ln_2/LayerNormalization_0_0/nncf_smooth_quant/scale" type="Const" version="opset1">
			<data element_type="f32" shape="1, 1, 96" offset="401984" size="384" />
			<output>
				<port id="0" precision="FP32">
					<dim>1</dim>
					<dim>1</dim>
					<dim>96</dim>
				</port>
			</output>
		</layer>
		<layer id="935" name="backbone//h.1/ln_2/LayerNormalization_0_0/nncf_smooth_quant" type="Multiply" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>96</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>1</dim>
					<dim>1</dim>
					<dim>96</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>96</dim>
				</port>
			</output>
		</layer>
		<layer id="936" name="backbone//h.1/ln_2/LayerNormalization_0_0/nncf_smooth_quant/fq_output_0/input_low" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="402368" size="4" />
			<output>
				<port id="0" precision="FP32" />
			</output>
		</layer>
		<layer id="937" name="backbone//h.1/ln_2/LayerNormalization_0_0/nncf_smooth_quant/fq_output_0/input_high" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="402372" size="4" />
			<output>
				<port id="0" precision="FP32" />
			</output>
		</layer>
		<layer id="938" name="backbone//h.1/ln_2/LayerNormalization_0_0/nncf_smooth_quant/fq_output_0/output_low" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="402368" size="4" />
			<output>
				<port id="0" precision="FP32" />
			</output>
		</layer>
		<layer id="939" name="backbone//h.1/ln_2/LayerNormalization_0_0/nncf_smooth_quant/fq_output_0/output_high" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="402372" size="4" />
			<output>
				<port id="0" precision="FP32" />
			</output>
		</layer>
		<layer id="940" name="backbone//h.1/ln_2/LayerNormalization_0_0/nncf_smooth_quant/fq_output_0" type="FakeQuantize" version="opset1">
			<data levels="256" auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>96</dim>
				</port>
				<port id="1" precision="FP32" />
				<port id="2" precision="FP32" />
				<port id="3" precision="FP32" />
				<port id="4" precision="FP32" />
			</input>
			<output>
				<port id="5" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>96</dim>
				</port>
			</output>
		</layer>
		<layer id="941" name="Constant_139000" type="Const" version="opset1">
			<data element_type="i8" shape="96, 192" offset="402376" size="18432" />
			<output>
				<port id="0" precision="I8">
					<dim>96</dim>
					<dim>192</dim>
				</port>
			</output>
		</layer>
		<layer id="942" name="Convert_139001" type="Convert" version="opset1">
			<data destination_type="f32" />
			<input>
				<port id="0" precision="I8">
					<dim>96</dim>
					<dim>192</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="FP32">
					<dim>96</dim>
					<dim>192</dim>
				</port>
			</output>
		</layer>
		<layer id="943" name="Constant_139002" type="Const" version="opset1">
			<data element_type="f32" shape="1, 192" offset="420808" size="768" />
			<output>
				<port id="0" precision="FP32">
					<dim>1</dim>
					<dim>192</dim>
				</port>
			</output>
		</layer>
		<layer id="944" name="backbone//h.1/mlp/c_fc/MatMul/fq_weights_1" type="Multiply" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>96</dim>
					<dim>192</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>1</dim>
					<dim>192</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32">
					<dim>96</dim>
					<dim>192</dim>
				</port>
			</output>
		</layer>
		<layer id="945" name="backbone//h.1/mlp/c_fc/MatMul" type="MatMul" version="opset1">
			<data transpose_a="false" transpose_b="false" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>96</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>96</dim>
					<dim>192</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="backbone//h.1/mlp/c_fc/MatMul_output_0">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>192</dim>
				</port>
			</output>
		</layer>
		<layer id="946" name="backbone//h.1/mlp/c_fc/Add" type="Add" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>192</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>192</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="backbone//h.1/mlp/c_fc/Add_output_0">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>192</dim>
				</port>
			</output>
		</layer>
		<layer id="947" name="backbone//h.1/mlp/Constant_2" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="40" size="4" />
			<output>
				<port id="0" precision="FP32" names="backbone//h.1/mlp/Constant_2_output_0" />
			</output>
		</layer>
		<layer id="948" name="backbone//h.1/mlp/Constant_1" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="338976" size="4" />
			<output>
				<port id="0" precision="FP32" names="backbone//h.1/mlp/Constant_1_output_0" />
			</output>
		</layer>
		<layer id="949" name="backbone//h.1/mlp/Constant" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="338980" size="4" />
			<output>
				<port id="0" precision="FP32" names="backbone//h.1/mlp/Constant_output_0" />
			</output>
		</layer>
		<layer id="950" name="backbone//h.1/mlp/Mul" type="Multiply" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>192</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>192</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="backbone//h.1/mlp/Mul_output_0">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>192</dim>
				</port>
			</output>
		</layer>
		<layer id="951" name="backbone//h.1/mlp/Mul_1" type="Multiply" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>192</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>192</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="backbone//h.1/mlp/Mul_1_output_0">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>192</dim>
				</port>
			</output>
		</layer>
		<layer id="952" name="backbone//h.1/mlp/Mul_2" type="Multiply" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32" />
				<port id="1" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>192</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="backbone//h.1/mlp/Mul_2_output_0">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>192</dim>
				</port>
			</output>
		</layer>
		<layer id="953" name="backbone//h.1/mlp/Add" type="Add" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>192</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>192</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="backbone//h.1/mlp/Add_output_0">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>192</dim>
				</port>
			</output>
		</layer>
		<layer id="954" name="backbone//h.1/mlp/Mul_3" type="Multiply" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32" />
				<port id="1" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>192</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="backbone//h.1/mlp/Mul_3_output_0">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>192</dim>
				</port>
			</output>
		</layer>
		<layer id="955" name="backbone//h.1/mlp/Tanh" type="Tanh" version="opset1">
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>192</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="FP32" names="backbone//h.1/mlp/Tanh_output_0">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>192</dim>
				</port>
			</output>
		</layer>
		<layer id="956" name="backbone//h.1/mlp/Add_1" type="Add" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32" />
				<port id="1" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>192</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="backbone//h.1/mlp/Add_1_output_0">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>192</dim>
				</port>
			</output>
		</layer>
		<layer id="957" name="backbone//h.1/mlp/Mul_4" type="Multiply" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>192</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>192</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="backbone//h.1/mlp/Mul_4_output_0">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>192</dim>
				</port>
			</output>
		</layer>
		<layer id="958" name="backbone//h.1/mlp/Mul_5" type="Multiply" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32" />
				<port id="1" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>192</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="backbone//h.1/mlp/Mul_5_output_0">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>192</dim>
				</port>
			</output>
		</layer>
		<layer id="959" name="backbone//h.1/mlp/Mul_5_0_0/nncf_smooth_quant/scale" type="Const" version="opset1">
			<data element_type="f32" shape="1, 1, 192" offset="421576" size="768" />
			<output>
				<port id="0" precision="FP32">
					<dim>1</dim>
					<dim>1</dim>
					<dim>192</dim>
				</port>
			</output>
		</layer>
		<layer id="960" name="backbone//h.1/mlp/Mul_5_0_0/nncf_smooth_quant" type="Multiply" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>192</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>1</dim>
					<dim>1</dim>
					<dim>192</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>192</dim>
				</port>
			</output>
		</layer>
		<layer id="961" name="backbone//h.1/mlp/Mul_5_0_0/nncf_smooth_quant/fq_output_0/input_low" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="422344" size="4" />
			<output>
				<port id="0" precision="FP32" />
			</output>
		</layer>
		<layer id="962" name="backbone//h.1/mlp/Mul_5_0_0/nncf_smooth_quant/fq_output_0/input_high" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="422348" size="4" />
			<output>
				<port id="0" precision="FP32" />
			</output>
		</layer>
		<layer id="963" name="backbone//h.1/mlp/Mul_5_0_0/nncf_smooth_quant/fq_output_0/output_low" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="422344" size="4" />
			<output>
				<port id="0" precision="FP32" />
			</output>
		</layer>
		<layer id="964" name="backbone//h.1/mlp/Mul_5_0_0/nncf_smooth_quant/fq_output_0/output_high" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="422348" size="4" />
			<output>
				<port id="0" precision="FP32" />
			</output>
		</layer>
		<layer id="965" name="backbone//h.1/mlp/Mul_5_0_0/nncf_smooth_quant/fq_output_0" type="FakeQuantize" version="opset1">
			<data levels="256" auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>192</dim>
				</port>
				<port id="1" precision="FP32" />
				<port id="2" precision="FP32" />
				<port id="3" precision="FP32" />
				<port id="4" precision="FP32" />
			</input>
			<output>
				<port id="5" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>192</dim>
				</port>
			</output>
		</layer>
		<layer id="966" name="Constant_139004" type="Const" version="opset1">
			<data element_type="i8" shape="192, 96" offset="422352" size="18432" />
			<output>
				<port id="0" precision="I8">
					<dim>192</dim>
					<dim>96</dim>
				</port>
			</output>
		</layer>
		<layer id="967" name="Convert_139005" type="Convert" version="opset1">
			<data destination_type="f32" />
			<input>
				<port id="0" precision="I8">
					<dim>192</dim>
					<dim>96</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="FP32">
					<dim>192</dim>
					<dim>96</dim>
				</port>
			</output>
		</layer>
		<layer id="968" name="Constant_139006" type="Const" version="opset1">
			<data element_type="f32" shape="1, 96" offset="440784" size="384" />
			<output>
				<port id="0" precision="FP32">
					<dim>1</dim>
					<dim>96</dim>
				</port>
			</output>
		</layer>
		<layer id="969" name="backbone//h.1/mlp/c_proj/MatMul/fq_weights_1" type="Multiply" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>192</dim>
					<dim>96</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>1</dim>
					<dim>96</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32">
					<dim>192</dim>
					<dim>96</dim>
				</port>
			</output>
		</layer>
		<layer id="970" name="backbone//h.1/mlp/c_proj/MatMul" type="MatMul" version="opset1">
			<data transpose_a="false" transpose_b="false" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>192</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>192</dim>
					<dim>96</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="backbone//h.1/mlp/c_proj/MatMul_output_0">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>96</dim>
				</port>
			</output>
		</layer>
		<layer id="971" name="backbone//h.1/mlp/c_proj/Add" type="Add" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>96</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>96</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="backbone//h.1/mlp/c_proj/Add_output_0">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>96</dim>
				</port>
			</output>
		</layer>
		<layer id="972" name="backbone//h.1/Add_1" type="Add" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>96</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>96</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="backbone//h.1/Add_1_output_0">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>96</dim>
				</port>
			</output>
		</layer>
		<layer id="973" name="Constant_56310" type="Const" version="opset1">
			<data element_type="i64" shape="" offset="32" size="8" />
			<output>
				<port id="0" precision="I64" />
			</output>
		</layer>
		<layer id="974" name="Constant_56309" type="Const" version="opset1">
			<data element_type="i64" shape="" offset="24" size="8" />
			<output>
				<port id="0" precision="I64" />
			</output>
		</layer>
		<layer id="975" name="Constant_56308" type="Const" version="opset1">
			<data element_type="i64" shape="" offset="0" size="8" />
			<output>
				<port id="0" precision="I64" />
			</output>
		</layer>
		<layer id="976" name="Range_56311" type="Range" version="opset4">
			<data output_type="i64" />
			<input>
				<port id="0" precision="I64" />
				<port id="1" precision="I64" />
				<port id="2" precision="I64" />
			</input>
			<output>
				<port id="3" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="977" name="MVN_56312" type="MVN" version="opset6">
			<data eps="9.9999997473787516e-06" normalize_variance="true" eps_mode="INSIDE_SQRT" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>96</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>96</dim>
				</port>
			</output>
		</layer>
		<layer id="978" name="backbone/ln_f.weight" type="Const" version="opset1">
			<data element_type="f32" shape="96" offset="441168" size="384" />
			<output>
				<port id="0" precision="FP32" names="backbone/ln_f.weight">
					<dim>96</dim>
				</port>
			</output>
		</layer>
		<layer id="979" name="Multiply_56320" type="Multiply" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>96</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>96</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>96</dim>
				</port>
			</output>
		</layer>
		<layer id="980" name="backbone/ln_f.bias" type="Const" version="opset1">
			<data element_type="f32" shape="96" offset="441552" size="384" />
			<output>
				<port id="0" precision="FP32" names="backbone/ln_f.bias">
					<dim>96</dim>
				</port>
			</output>
		</layer>
		<layer id="981" name="backbone//ln_f/LayerNormalization" type="Add" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>96</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>96</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="context">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>96</dim>
				</port>
			</output>
		</layer>
		<layer id="982" name="heads//Shape" type="ShapeOf" version="opset3">
			<data output_type="i64" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>96</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64" names="heads//Shape_output_0">
					<dim>3</dim>
				</port>
			</output>
		</layer>
		<layer id="983" name="heads//Constant_2" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="24" size="8" />
			<output>
				<port id="0" precision="I64" names="heads//Constant_2_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="984" name="heads//Constant" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="88384" size="8" />
			<output>
				<port id="0" precision="I64" names="heads//Constant_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="985" name="heads//Constant_1" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="17400" size="8" />
			<output>
				<port id="0" precision="I64" names="heads//Constant_1_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="986" name="heads//Mod" type="FloorMod" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64" names="heads//Mod_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="987" name="heads//Constant_3" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="0" size="8" />
			<output>
				<port id="0" precision="I64" names="heads//Constant_3_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="988" name="heads//Reshape" type="Reshape" version="opset1">
			<data special_zero="true" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64" names="heads//Reshape_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="989" name="Constant_56329" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="0" size="8" />
			<output>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="990" name="ShapeOf_56330" type="ShapeOf" version="opset3">
			<data output_type="i64" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="991" name="Broadcast_56331" type="Broadcast" version="opset3">
			<data mode="numpy" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="992" name="Constant_56335" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="24" size="8" />
			<output>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="993" name="heads//Slice" type="Slice" version="opset8">
			<input>
				<port id="0" precision="I64">
					<dim>3</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
				<port id="3" precision="I64">
					<dim>1</dim>
				</port>
				<port id="4" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="5" precision="I64" names="heads//Slice_output_0">
					<dim>2</dim>
				</port>
			</output>
		</layer>
		<layer id="994" name="heads//Constant_7" type="Const" version="opset1">
			<data element_type="i64" shape="2" offset="441936" size="16" />
			<output>
				<port id="0" precision="I64" names="heads//Constant_7_output_0">
					<dim>2</dim>
				</port>
			</output>
		</layer>
		<layer id="995" name="heads//Constant_4" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="0" size="8" />
			<output>
				<port id="0" precision="I64" names="heads//Constant_4_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="996" name="heads//Add" type="Add" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64" names="heads//Add_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="997" name="heads//Constant_5" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="0" size="8" />
			<output>
				<port id="0" precision="I64" names="heads//Constant_5_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="998" name="heads//Reshape_1" type="Reshape" version="opset1">
			<data special_zero="true" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64" names="heads//Reshape_1_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="999" name="heads//Constant_6" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="8" size="8" />
			<output>
				<port id="0" precision="I64" names="heads//Constant_6_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="1000" name="Constant_56342" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="0" size="8" />
			<output>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="1001" name="ShapeOf_56343" type="ShapeOf" version="opset3">
			<data output_type="i64" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="1002" name="Broadcast_56344" type="Broadcast" version="opset3">
			<data mode="numpy" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="1003" name="Constant_56348" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="24" size="8" />
			<output>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="1004" name="heads//Slice_1" type="Slice" version="opset8">
			<input>
				<port id="0" precision="I64">
					<dim>3</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
				<port id="3" precision="I64">
					<dim>1</dim>
				</port>
				<port id="4" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="5" precision="I64" names="heads//Slice_1_output_0">
					<dim>0</dim>
				</port>
			</output>
		</layer>
		<layer id="1005" name="heads//Concat" type="Concat" version="opset1">
			<data axis="0" />
			<input>
				<port id="0" precision="I64">
					<dim>2</dim>
				</port>
				<port id="1" precision="I64">
					<dim>2</dim>
				</port>
				<port id="2" precision="I64">
					<dim>0</dim>
				</port>
			</input>
			<output>
				<port id="3" precision="I64" names="heads//Concat_output_0">
					<dim>4</dim>
				</port>
			</output>
		</layer>
		<layer id="1006" name="heads//Reshape_2" type="Reshape" version="opset1">
			<data special_zero="true" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>96</dim>
				</port>
				<port id="1" precision="I64">
					<dim>4</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="heads//Reshape_2_output_0">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>-1</dim>
					<dim>3</dim>
				</port>
			</output>
		</layer>
		<layer id="1007" name="Constant_56354" type="Const" version="opset1">
			<data element_type="i64" shape="4" offset="88392" size="32" />
			<output>
				<port id="0" precision="I64">
					<dim>4</dim>
				</port>
			</output>
		</layer>
		<layer id="1008" name="heads//Transpose" type="Transpose" version="opset1">
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>-1</dim>
					<dim>3</dim>
				</port>
				<port id="1" precision="I64">
					<dim>4</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="heads//Transpose_output_0">
					<dim>-1</dim>
					<dim>-1</dim>
					<dim>125</dim>
					<dim>3</dim>
				</port>
			</output>
		</layer>
		<layer id="1009" name="heads//Shape_1" type="ShapeOf" version="opset3">
			<data output_type="i64" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>-1</dim>
					<dim>125</dim>
					<dim>3</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64" names="heads//Shape_1_output_0">
					<dim>4</dim>
				</port>
			</output>
		</layer>
		<layer id="1010" name="heads//Constant_10" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="24" size="8" />
			<output>
				<port id="0" precision="I64" names="heads//Constant_10_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="1011" name="heads//Constant_11" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="16" size="8" />
			<output>
				<port id="0" precision="I64" names="heads//Constant_11_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="1012" name="Constant_56360" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="0" size="8" />
			<output>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="1013" name="ShapeOf_56361" type="ShapeOf" version="opset3">
			<data output_type="i64" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="1014" name="Broadcast_56362" type="Broadcast" version="opset3">
			<data mode="numpy" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="1015" name="heads//Constant_9" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="24" size="8" />
			<output>
				<port id="0" precision="I64" names="heads//Constant_9_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="1016" name="heads//Slice_2" type="Slice" version="opset8">
			<input>
				<port id="0" precision="I64">
					<dim>4</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
				<port id="3" precision="I64">
					<dim>1</dim>
				</port>
				<port id="4" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="5" precision="I64" names="heads//Slice_2_output_0">
					<dim>2</dim>
				</port>
			</output>
		</layer>
		<layer id="1017" name="heads//Constant_12" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="32" size="8" />
			<output>
				<port id="0" precision="I64" names="heads//Constant_12_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="1018" name="heads//Concat_1" type="Concat" version="opset1">
			<data axis="0" />
			<input>
				<port id="0" precision="I64">
					<dim>2</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64" names="heads//Concat_1_output_0">
					<dim>3</dim>
				</port>
			</output>
		</layer>
		<layer id="1019" name="heads//Reshape_3" type="Reshape" version="opset1">
			<data special_zero="true" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>-1</dim>
					<dim>125</dim>
					<dim>3</dim>
				</port>
				<port id="1" precision="I64">
					<dim>3</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="heads//Reshape_3_output_0">
					<dim>-1</dim>
					<dim>-1</dim>
					<dim>-1</dim>
				</port>
			</output>
		</layer>
		<layer id="1020" name="heads//Reshape_3/fq_output_0/input_low" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="441952" size="4" />
			<output>
				<port id="0" precision="FP32" />
			</output>
		</layer>
		<layer id="1021" name="heads//Reshape_3/fq_output_0/input_high" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="441956" size="4" />
			<output>
				<port id="0" precision="FP32" />
			</output>
		</layer>
		<layer id="1022" name="heads//Reshape_3/fq_output_0/output_low" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="441952" size="4" />
			<output>
				<port id="0" precision="FP32" />
			</output>
		</layer>
		<layer id="1023" name="heads//Reshape_3/fq_output_0/output_high" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="441956" size="4" />
			<output>
				<port id="0" precision="FP32" />
			</output>
		</layer>
		<layer id="1024" name="heads//Reshape_3/fq_output_0" type="FakeQuantize" version="opset1">
			<data levels="256" auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>-1</dim>
					<dim>-1</dim>
				</port>
				<port id="1" precision="FP32" />
				<port id="2" precision="FP32" />
				<port id="3" precision="FP32" />
				<port id="4" precision="FP32" />
			</input>
			<output>
				<port id="5" precision="FP32">
					<dim>-1</dim>
					<dim>-1</dim>
					<dim>-1</dim>
				</port>
			</output>
		</layer>
		<layer id="1025" name="Constant_139008" type="Const" version="opset1">
			<data element_type="i8" shape="64, 32, 1" offset="441960" size="2048" />
			<output>
				<port id="0" precision="I8">
					<dim>64</dim>
					<dim>32</dim>
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="1026" name="Convert_139009" type="Convert" version="opset1">
			<data destination_type="f32" />
			<input>
				<port id="0" precision="I8">
					<dim>64</dim>
					<dim>32</dim>
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="FP32">
					<dim>64</dim>
					<dim>32</dim>
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="1027" name="Constant_139010" type="Const" version="opset1">
			<data element_type="f32" shape="64, 1, 1" offset="444008" size="256" />
			<output>
				<port id="0" precision="FP32">
					<dim>64</dim>
					<dim>1</dim>
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="1028" name="heads//widen/Conv/WithoutBiases/fq_weights_1" type="Multiply" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>64</dim>
					<dim>32</dim>
					<dim>1</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>64</dim>
					<dim>1</dim>
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32">
					<dim>64</dim>
					<dim>32</dim>
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="1029" name="heads//widen/Conv/WithoutBiases" type="Convolution" version="opset1">
			<data strides="1" dilations="1" pads_begin="0" pads_end="0" auto_pad="explicit" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>-1</dim>
					<dim>-1</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>64</dim>
					<dim>32</dim>
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32">
					<dim>-1</dim>
					<dim>64</dim>
					<dim>-1</dim>
				</port>
			</output>
		</layer>
		<layer id="1030" name="heads/widen.bias" type="Const" version="opset1">
			<data element_type="f32" shape="64" offset="444264" size="256" />
			<output>
				<port id="0" precision="FP32" names="heads/widen.bias">
					<dim>64</dim>
				</port>
			</output>
		</layer>
		<layer id="1031" name="Constant_56375" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="0" size="8" />
			<output>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="1032" name="ShapeOf_56381" type="ShapeOf" version="opset3">
			<data output_type="i64" />
			<input>
				<port id="0" precision="FP32">
					<dim>64</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="1033" name="ShapeOf_56373" type="ShapeOf" version="opset3">
			<data output_type="i64" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>64</dim>
					<dim>-1</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64">
					<dim>3</dim>
				</port>
			</output>
		</layer>
		<layer id="1034" name="ShapeOf_56374" type="ShapeOf" version="opset3">
			<data output_type="i64" />
			<input>
				<port id="0" precision="I64">
					<dim>3</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="1035" name="Constant_56376" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="16" size="8" />
			<output>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="1036" name="Subtract_56377" type="Subtract" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="1037" name="Broadcast_56378" type="Broadcast" version="opset3">
			<data mode="numpy" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="1038" name="Concat_56382" type="Concat" version="opset1">
			<data axis="0" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="3" precision="I64">
					<dim>3</dim>
				</port>
			</output>
		</layer>
		<layer id="1039" name="Reshape_56383" type="Reshape" version="opset1">
			<data special_zero="false" />
			<input>
				<port id="0" precision="FP32">
					<dim>64</dim>
				</port>
				<port id="1" precision="I64">
					<dim>3</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32">
					<dim>1</dim>
					<dim>64</dim>
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="1040" name="heads//widen/Conv" type="Add" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>64</dim>
					<dim>-1</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>1</dim>
					<dim>64</dim>
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="heads//widen/Conv_output_0">
					<dim>-1</dim>
					<dim>64</dim>
					<dim>-1</dim>
				</port>
			</output>
		</layer>
		<layer id="1041" name="Constant_56387" type="Const" version="opset1">
			<data element_type="i64" shape="3" offset="11344" size="24" />
			<output>
				<port id="0" precision="I64">
					<dim>3</dim>
				</port>
			</output>
		</layer>
		<layer id="1042" name="heads//Transpose_1" type="Transpose" version="opset1">
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>64</dim>
					<dim>-1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>3</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="heads//Transpose_1_output_0">
					<dim>-1</dim>
					<dim>-1</dim>
					<dim>64</dim>
				</port>
			</output>
		</layer>
		<layer id="1043" name="heads//Constant_15" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="16" size="8" />
			<output>
				<port id="0" precision="I64" names="heads//Constant_15_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="1044" name="heads//Unsqueeze" type="Unsqueeze" version="opset1">
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>-1</dim>
					<dim>64</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="heads//Unsqueeze_output_0">
					<dim>-1</dim>
					<dim>-1</dim>
					<dim>1</dim>
					<dim>64</dim>
				</port>
			</output>
		</layer>
		<layer id="1045" name="heads//Add_1" type="Add" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>375</dim>
					<dim>1</dim>
					<dim>64</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>-1</dim>
					<dim>-1</dim>
					<dim>1</dim>
					<dim>64</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="heads//Add_1_output_0">
					<dim>-1</dim>
					<dim>375</dim>
					<dim>1</dim>
					<dim>64</dim>
				</port>
			</output>
		</layer>
		<layer id="1046" name="heads//Constant_16" type="Const" version="opset1">
			<data element_type="i64" shape="3" offset="444520" size="24" />
			<output>
				<port id="0" precision="I64" names="heads//Constant_16_output_0">
					<dim>3</dim>
				</port>
			</output>
		</layer>
		<layer id="1047" name="heads//Reshape_5" type="Reshape" version="opset1">
			<data special_zero="true" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>375</dim>
					<dim>1</dim>
					<dim>64</dim>
				</port>
				<port id="1" precision="I64">
					<dim>3</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="heads//Reshape_5_output_0">
					<dim>-1</dim>
					<dim>375</dim>
					<dim>64</dim>
				</port>
			</output>
		</layer>
		<layer id="1048" name="Constant_56395" type="Const" version="opset1">
			<data element_type="i64" shape="3" offset="11344" size="24" />
			<output>
				<port id="0" precision="I64">
					<dim>3</dim>
				</port>
			</output>
		</layer>
		<layer id="1049" name="heads//Transpose_2" type="Transpose" version="opset1">
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>375</dim>
					<dim>64</dim>
				</port>
				<port id="1" precision="I64">
					<dim>3</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="heads//Transpose_2_output_0">
					<dim>-1</dim>
					<dim>64</dim>
					<dim>375</dim>
				</port>
			</output>
		</layer>
		<layer id="1050" name="heads//Transpose_2/fq_output_0/input_low" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="444544" size="4" />
			<output>
				<port id="0" precision="FP32" />
			</output>
		</layer>
		<layer id="1051" name="heads//Transpose_2/fq_output_0/input_high" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="444548" size="4" />
			<output>
				<port id="0" precision="FP32" />
			</output>
		</layer>
		<layer id="1052" name="heads//Transpose_2/fq_output_0/output_low" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="444544" size="4" />
			<output>
				<port id="0" precision="FP32" />
			</output>
		</layer>
		<layer id="1053" name="heads//Transpose_2/fq_output_0/output_high" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="444548" size="4" />
			<output>
				<port id="0" precision="FP32" />
			</output>
		</layer>
		<layer id="1054" name="heads//Transpose_2/fq_output_0" type="FakeQuantize" version="opset1">
			<data levels="256" auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>64</dim>
					<dim>375</dim>
				</port>
				<port id="1" precision="FP32" />
				<port id="2" precision="FP32" />
				<port id="3" precision="FP32" />
				<port id="4" precision="FP32" />
			</input>
			<output>
				<port id="5" precision="FP32">
					<dim>-1</dim>
					<dim>64</dim>
					<dim>375</dim>
				</port>
			</output>
		</layer>
		<layer id="1055" name="Constant_139012" type="Const" version="opset1">
			<data element_type="i8" shape="48, 64, 5" offset="444552" size="15360" />
			<output>
				<port id="0" precision="I8">
					<dim>48</dim>
					<dim>64</dim>
					<dim>5</dim>
				</port>
			</output>
		</layer>
		<layer id="1056" name="Convert_139013" type="Convert" version="opset1">
			<data destination_type="f32" />
			<input>
				<port id="0" precision="I8">
					<dim>48</dim>
					<dim>64</dim>
					<dim>5</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="FP32">
					<dim>48</dim>
					<dim>64</dim>
					<dim>5</dim>
				</port>
			</output>
		</layer>
		<layer id="1057" name="Constant_139014" type="Const" version="opset1">
			<data element_type="f32" shape="48, 1, 1" offset="459912" size="192" />
			<output>
				<port id="0" precision="FP32">
					<dim>48</dim>
					<dim>1</dim>
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="1058" name="heads//decoder.0/Conv/WithoutBiases/fq_weights_1" type="Multiply" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>48</dim>
					<dim>64</dim>
					<dim>5</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>48</dim>
					<dim>1</dim>
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32">
					<dim>48</dim>
					<dim>64</dim>
					<dim>5</dim>
				</port>
			</output>
		</layer>
		<layer id="1059" name="heads//decoder.0/Conv/WithoutBiases" type="Convolution" version="opset1">
			<data strides="1" dilations="1" pads_begin="2" pads_end="2" auto_pad="explicit" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>64</dim>
					<dim>375</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>48</dim>
					<dim>64</dim>
					<dim>5</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32">
					<dim>-1</dim>
					<dim>48</dim>
					<dim>375</dim>
				</port>
			</output>
		</layer>
		<layer id="1060" name="heads/decoder.0.bias" type="Const" version="opset1">
			<data element_type="f32" shape="48" offset="460104" size="192" />
			<output>
				<port id="0" precision="FP32" names="heads/decoder.0.bias">
					<dim>48</dim>
				</port>
			</output>
		</layer>
		<layer id="1061" name="Constant_56403" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="0" size="8" />
			<output>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="1062" name="ShapeOf_56409" type="ShapeOf" version="opset3">
			<data output_type="i64" />
			<input>
				<port id="0" precision="FP32">
					<dim>48</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="1063" name="ShapeOf_56401" type="ShapeOf" version="opset3">
			<data output_type="i64" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>48</dim>
					<dim>375</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64">
					<dim>3</dim>
				</port>
			</output>
		</layer>
		<layer id="1064" name="ShapeOf_56402" type="ShapeOf" version="opset3">
			<data output_type="i64" />
			<input>
				<port id="0" precision="I64">
					<dim>3</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="1065" name="Constant_56404" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="16" size="8" />
			<output>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="1066" name="Subtract_56405" type="Subtract" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="1067" name="Broadcast_56406" type="Broadcast" version="opset3">
			<data mode="numpy" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="1068" name="Concat_56410" type="Concat" version="opset1">
			<data axis="0" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="3" precision="I64">
					<dim>3</dim>
				</port>
			</output>
		</layer>
		<layer id="1069" name="Reshape_56411" type="Reshape" version="opset1">
			<data special_zero="false" />
			<input>
				<port id="0" precision="FP32">
					<dim>48</dim>
				</port>
				<port id="1" precision="I64">
					<dim>3</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32">
					<dim>1</dim>
					<dim>48</dim>
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="1070" name="heads//decoder.0/Conv" type="Add" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>48</dim>
					<dim>375</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>1</dim>
					<dim>48</dim>
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="heads//decoder.0/Conv_output_0">
					<dim>-1</dim>
					<dim>48</dim>
					<dim>375</dim>
				</port>
			</output>
		</layer>
		<layer id="1071" name="heads//Constant_17" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="23080" size="4" />
			<output>
				<port id="0" precision="FP32" names="heads//Constant_17_output_0" />
			</output>
		</layer>
		<layer id="1072" name="heads//Div" type="Divide" version="opset1">
			<data auto_broadcast="numpy" m_pythondiv="false" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>48</dim>
					<dim>375</dim>
				</port>
				<port id="1" precision="FP32" />
			</input>
			<output>
				<port id="2" precision="FP32" names="heads//Div_output_0">
					<dim>-1</dim>
					<dim>48</dim>
					<dim>375</dim>
				</port>
			</output>
		</layer>
		<layer id="1073" name="heads//Erf" type="Erf" version="opset1">
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>48</dim>
					<dim>375</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="FP32" names="heads//Erf_output_0">
					<dim>-1</dim>
					<dim>48</dim>
					<dim>375</dim>
				</port>
			</output>
		</layer>
		<layer id="1074" name="heads//Constant_18" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="40" size="4" />
			<output>
				<port id="0" precision="FP32" names="heads//Constant_18_output_0" />
			</output>
		</layer>
		<layer id="1075" name="heads//Add_2" type="Add" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>48</dim>
					<dim>375</dim>
				</port>
				<port id="1" precision="FP32" />
			</input>
			<output>
				<port id="2" precision="FP32" names="heads//Add_2_output_0">
					<dim>-1</dim>
					<dim>48</dim>
					<dim>375</dim>
				</port>
			</output>
		</layer>
		<layer id="1076" name="heads//Mul" type="Multiply" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>48</dim>
					<dim>375</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>-1</dim>
					<dim>48</dim>
					<dim>375</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="heads//Mul_output_0">
					<dim>-1</dim>
					<dim>48</dim>
					<dim>375</dim>
				</port>
			</output>
		</layer>
		<layer id="1077" name="heads//Constant_19" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="23084" size="4" />
			<output>
				<port id="0" precision="FP32" names="heads//Constant_19_output_0" />
			</output>
		</layer>
		<layer id="1078" name="heads//Mul_1" type="Multiply" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>48</dim>
					<dim>375</dim>
				</port>
				<port id="1" precision="FP32" />
			</input>
			<output>
				<port id="2" precision="FP32" names="heads//Mul_1_output_0">
					<dim>-1</dim>
					<dim>48</dim>
					<dim>375</dim>
				</port>
			</output>
		</layer>
		<layer id="1079" name="Constant_56423" type="Const" version="opset1">
			<data element_type="i64" shape="3" offset="11344" size="24" />
			<output>
				<port id="0" precision="I64">
					<dim>3</dim>
				</port>
			</output>
		</layer>
		<layer id="1080" name="heads//Transpose_3" type="Transpose" version="opset1">
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>48</dim>
					<dim>375</dim>
				</port>
				<port id="1" precision="I64">
					<dim>3</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="heads//Transpose_3_output_0">
					<dim>-1</dim>
					<dim>375</dim>
					<dim>48</dim>
				</port>
			</output>
		</layer>
		<layer id="1081" name="heads//Constant_21" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="16" size="8" />
			<output>
				<port id="0" precision="I64" names="heads//Constant_21_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="1082" name="heads//Unsqueeze_1" type="Unsqueeze" version="opset1">
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>375</dim>
					<dim>48</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="heads//Unsqueeze_1_output_0">
					<dim>-1</dim>
					<dim>375</dim>
					<dim>1</dim>
					<dim>48</dim>
				</port>
			</output>
		</layer>
		<layer id="1083" name="heads//Add_3" type="Add" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>375</dim>
					<dim>2</dim>
					<dim>48</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>-1</dim>
					<dim>375</dim>
					<dim>1</dim>
					<dim>48</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="heads//Add_3_output_0">
					<dim>-1</dim>
					<dim>375</dim>
					<dim>2</dim>
					<dim>48</dim>
				</port>
			</output>
		</layer>
		<layer id="1084" name="heads//Constant_22" type="Const" version="opset1">
			<data element_type="i64" shape="3" offset="460296" size="24" />
			<output>
				<port id="0" precision="I64" names="heads//Constant_22_output_0">
					<dim>3</dim>
				</port>
			</output>
		</layer>
		<layer id="1085" name="heads//Reshape_7" type="Reshape" version="opset1">
			<data special_zero="true" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>375</dim>
					<dim>2</dim>
					<dim>48</dim>
				</port>
				<port id="1" precision="I64">
					<dim>3</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="heads//Reshape_7_output_0">
					<dim>-1</dim>
					<dim>750</dim>
					<dim>48</dim>
				</port>
			</output>
		</layer>
		<layer id="1086" name="Constant_56430" type="Const" version="opset1">
			<data element_type="i64" shape="3" offset="11344" size="24" />
			<output>
				<port id="0" precision="I64">
					<dim>3</dim>
				</port>
			</output>
		</layer>
		<layer id="1087" name="heads//Transpose_4" type="Transpose" version="opset1">
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>750</dim>
					<dim>48</dim>
				</port>
				<port id="1" precision="I64">
					<dim>3</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="heads//Transpose_4_output_0">
					<dim>-1</dim>
					<dim>48</dim>
					<dim>750</dim>
				</port>
			</output>
		</layer>
		<layer id="1088" name="heads//Transpose_4/fq_output_0/input_low" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="460320" size="4" />
			<output>
				<port id="0" precision="FP32" />
			</output>
		</layer>
		<layer id="1089" name="heads//Transpose_4/fq_output_0/input_high" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="460324" size="4" />
			<output>
				<port id="0" precision="FP32" />
			</output>
		</layer>
		<layer id="1090" name="heads//Transpose_4/fq_output_0/output_low" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="460320" size="4" />
			<output>
				<port id="0" precision="FP32" />
			</output>
		</layer>
		<layer id="1091" name="heads//Transpose_4/fq_output_0/output_high" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="460324" size="4" />
			<output>
				<port id="0" precision="FP32" />
			</output>
		</layer>
		<layer id="1092" name="heads//Transpose_4/fq_output_0" type="FakeQuantize" version="opset1">
			<data levels="256" auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>48</dim>
					<dim>750</dim>
				</port>
				<port id="1" precision="FP32" />
				<port id="2" precision="FP32" />
				<port id="3" precision="FP32" />
				<port id="4" precision="FP32" />
			</input>
			<output>
				<port id="5" precision="FP32">
					<dim>-1</dim>
					<dim>48</dim>
					<dim>750</dim>
				</port>
			</output>
		</layer>
		<layer id="1093" name="Constant_139016" type="Const" version="opset1">
			<data element_type="i8" shape="32, 48, 5" offset="460328" size="7680" />
			<output>
				<port id="0" precision="I8">
					<dim>32</dim>
					<dim>48</dim>
					<dim>5</dim>
				</port>
			</output>
		</layer>
		<layer id="1094" name="Convert_139017" type="Convert" version="opset1">
			<data destination_type="f32" />
			<input>
				<port id="0" precision="I8">
					<dim>32</dim>
					<dim>48</dim>
					<dim>5</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="FP32">
					<dim>32</dim>
					<dim>48</dim>
					<dim>5</dim>
				</port>
			</output>
		</layer>
		<layer id="1095" name="Constant_139018" type="Const" version="opset1">
			<data element_type="f32" shape="32, 1, 1" offset="468008" size="128" />
			<output>
				<port id="0" precision="FP32">
					<dim>32</dim>
					<dim>1</dim>
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="1096" name="heads//decoder.1/Conv/WithoutBiases/fq_weights_1" type="Multiply" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>32</dim>
					<dim>48</dim>
					<dim>5</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>32</dim>
					<dim>1</dim>
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32">
					<dim>32</dim>
					<dim>48</dim>
					<dim>5</dim>
				</port>
			</output>
		</layer>
		<layer id="1097" name="heads//decoder.1/Conv/WithoutBiases" type="Convolution" version="opset1">
			<data strides="1" dilations="1" pads_begin="2" pads_end="2" auto_pad="explicit" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>48</dim>
					<dim>750</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>32</dim>
					<dim>48</dim>
					<dim>5</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32">
					<dim>-1</dim>
					<dim>32</dim>
					<dim>750</dim>
				</port>
			</output>
		</layer>
		<layer id="1098" name="heads/decoder.1.bias" type="Const" version="opset1">
			<data element_type="f32" shape="32" offset="468136" size="128" />
			<output>
				<port id="0" precision="FP32" names="heads/decoder.1.bias">
					<dim>32</dim>
				</port>
			</output>
		</layer>
		<layer id="1099" name="Constant_56437" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="0" size="8" />
			<output>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="1100" name="ShapeOf_56443" type="ShapeOf" version="opset3">
			<data output_type="i64" />
			<input>
				<port id="0" precision="FP32">
					<dim>32</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="1101" name="ShapeOf_56435" type="ShapeOf" version="opset3">
			<data output_type="i64" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>32</dim>
					<dim>750</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64">
					<dim>3</dim>
				</port>
			</output>
		</layer>
		<layer id="1102" name="ShapeOf_56436" type="ShapeOf" version="opset3">
			<data output_type="i64" />
			<input>
				<port id="0" precision="I64">
					<dim>3</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="1103" name="Constant_56438" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="16" size="8" />
			<output>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="1104" name="Subtract_56439" type="Subtract" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="1105" name="Broadcast_56440" type="Broadcast" version="opset3">
			<data mode="numpy" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="1106" name="Concat_56444" type="Concat" version="opset1">
			<data axis="0" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="3" precision="I64">
					<dim>3</dim>
				</port>
			</output>
		</layer>
		<layer id="1107" name="Reshape_56445" type="Reshape" version="opset1">
			<data special_zero="false" />
			<input>
				<port id="0" precision="FP32">
					<dim>32</dim>
				</port>
				<port id="1" precision="I64">
					<dim>3</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32">
					<dim>1</dim>
					<dim>32</dim>
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="1108" name="heads//decoder.1/Conv" type="Add" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>32</dim>
					<dim>750</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>1</dim>
					<dim>32</dim>
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="heads//decoder.1/Conv_output_0">
					<dim>-1</dim>
					<dim>32</dim>
					<dim>750</dim>
				</port>
			</output>
		</layer>
		<layer id="1109" name="heads//Constant_23" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="23080" size="4" />
			<output>
				<port id="0" precision="FP32" names="heads//Constant_23_output_0" />
			</output>
		</layer>
		<layer id="1110" name="heads//Div_1" type="Divide" version="opset1">
			<data auto_broadcast="numpy" m_pythondiv="false" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>32</dim>
					<dim>750</dim>
				</port>
				<port id="1" precision="FP32" />
			</input>
			<output>
				<port id="2" precision="FP32" names="heads//Div_1_output_0">
					<dim>-1</dim>
					<dim>32</dim>
					<dim>750</dim>
				</port>
			</output>
		</layer>
		<layer id="1111" name="heads//Erf_1" type="Erf" version="opset1">
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>32</dim>
					<dim>750</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="FP32" names="heads//Erf_1_output_0">
					<dim>-1</dim>
					<dim>32</dim>
					<dim>750</dim>
				</port>
			</output>
		</layer>
		<layer id="1112" name="heads//Constant_24" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="40" size="4" />
			<output>
				<port id="0" precision="FP32" names="heads//Constant_24_output_0" />
			</output>
		</layer>
		<layer id="1113" name="heads//Add_4" type="Add" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>32</dim>
					<dim>750</dim>
				</port>
				<port id="1" precision="FP32" />
			</input>
			<output>
				<port id="2" precision="FP32" names="heads//Add_4_output_0">
					<dim>-1</dim>
					<dim>32</dim>
					<dim>750</dim>
				</port>
			</output>
		</layer>
		<layer id="1114" name="heads//Mul_2" type="Multiply" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>32</dim>
					<dim>750</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>-1</dim>
					<dim>32</dim>
					<dim>750</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="heads//Mul_2_output_0">
					<dim>-1</dim>
					<dim>32</dim>
					<dim>750</dim>
				</port>
			</output>
		</layer>
		<layer id="1115" name="heads//Constant_25" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="23084" size="4" />
			<output>
				<port id="0" precision="FP32" names="heads//Constant_25_output_0" />
			</output>
		</layer>
		<layer id="1116" name="heads//Mul_3" type="Multiply" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>32</dim>
					<dim>750</dim>
				</port>
				<port id="1" precision="FP32" />
			</input>
			<output>
				<port id="2" precision="FP32" names="heads//Mul_3_output_0">
					<dim>-1</dim>
					<dim>32</dim>
					<dim>750</dim>
				</port>
			</output>
		</layer>
		<layer id="1117" name="Constant_56457" type="Const" version="opset1">
			<data element_type="i64" shape="3" offset="11344" size="24" />
			<output>
				<port id="0" precision="I64">
					<dim>3</dim>
				</port>
			</output>
		</layer>
		<layer id="1118" name="heads//Transpose_5" type="Transpose" version="opset1">
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>32</dim>
					<dim>750</dim>
				</port>
				<port id="1" precision="I64">
					<dim>3</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="heads//Transpose_5_output_0">
					<dim>-1</dim>
					<dim>750</dim>
					<dim>32</dim>
				</port>
			</output>
		</layer>
		<layer id="1119" name="heads//Constant_27" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="16" size="8" />
			<output>
				<port id="0" precision="I64" names="heads//Constant_27_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="1120" name="heads//Unsqueeze_2" type="Unsqueeze" version="opset1">
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>750</dim>
					<dim>32</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="heads//Unsqueeze_2_output_0">
					<dim>-1</dim>
					<dim>750</dim>
					<dim>1</dim>
					<dim>32</dim>
				</port>
			</output>
		</layer>
		<layer id="1121" name="heads//Add_5" type="Add" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>750</dim>
					<dim>2</dim>
					<dim>32</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>-1</dim>
					<dim>750</dim>
					<dim>1</dim>
					<dim>32</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="heads//Add_5_output_0">
					<dim>-1</dim>
					<dim>750</dim>
					<dim>2</dim>
					<dim>32</dim>
				</port>
			</output>
		</layer>
		<layer id="1122" name="heads//Constant_28" type="Const" version="opset1">
			<data element_type="i64" shape="3" offset="468264" size="24" />
			<output>
				<port id="0" precision="I64" names="heads//Constant_28_output_0">
					<dim>3</dim>
				</port>
			</output>
		</layer>
		<layer id="1123" name="heads//Reshape_9" type="Reshape" version="opset1">
			<data special_zero="true" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>750</dim>
					<dim>2</dim>
					<dim>32</dim>
				</port>
				<port id="1" precision="I64">
					<dim>3</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="heads//Reshape_9_output_0">
					<dim>-1</dim>
					<dim>1500</dim>
					<dim>32</dim>
				</port>
			</output>
		</layer>
		<layer id="1124" name="Constant_56464" type="Const" version="opset1">
			<data element_type="i64" shape="3" offset="11344" size="24" />
			<output>
				<port id="0" precision="I64">
					<dim>3</dim>
				</port>
			</output>
		</layer>
		<layer id="1125" name="heads//Transpose_6" type="Transpose" version="opset1">
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>1500</dim>
					<dim>32</dim>
				</port>
				<port id="1" precision="I64">
					<dim>3</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="heads//Transpose_6_output_0">
					<dim>-1</dim>
					<dim>32</dim>
					<dim>1500</dim>
				</port>
			</output>
		</layer>
		<layer id="1126" name="heads//Transpose_6/fq_output_0/input_low" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="468288" size="4" />
			<output>
				<port id="0" precision="FP32" />
			</output>
		</layer>
		<layer id="1127" name="heads//Transpose_6/fq_output_0/input_high" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="468292" size="4" />
			<output>
				<port id="0" precision="FP32" />
			</output>
		</layer>
		<layer id="1128" name="heads//Transpose_6/fq_output_0/output_low" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="468288" size="4" />
			<output>
				<port id="0" precision="FP32" />
			</output>
		</layer>
		<layer id="1129" name="heads//Transpose_6/fq_output_0/output_high" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="468292" size="4" />
			<output>
				<port id="0" precision="FP32" />
			</output>
		</layer>
		<layer id="1130" name="heads//Transpose_6/fq_output_0" type="FakeQuantize" version="opset1">
			<data levels="256" auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>32</dim>
					<dim>1500</dim>
				</port>
				<port id="1" precision="FP32" />
				<port id="2" precision="FP32" />
				<port id="3" precision="FP32" />
				<port id="4" precision="FP32" />
			</input>
			<output>
				<port id="5" precision="FP32">
					<dim>-1</dim>
					<dim>32</dim>
					<dim>1500</dim>
				</port>
			</output>
		</layer>
		<layer id="1131" name="Constant_139020" type="Const" version="opset1">
			<data element_type="i8" shape="32, 32, 5" offset="468296" size="5120" />
			<output>
				<port id="0" precision="I8">
					<dim>32</dim>
					<dim>32</dim>
					<dim>5</dim>
				</port>
			</output>
		</layer>
		<layer id="1132" name="Convert_139021" type="Convert" version="opset1">
			<data destination_type="f32" />
			<input>
				<port id="0" precision="I8">
					<dim>32</dim>
					<dim>32</dim>
					<dim>5</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="FP32">
					<dim>32</dim>
					<dim>32</dim>
					<dim>5</dim>
				</port>
			</output>
		</layer>
		<layer id="1133" name="Constant_139022" type="Const" version="opset1">
			<data element_type="f32" shape="32, 1, 1" offset="473416" size="128" />
			<output>
				<port id="0" precision="FP32">
					<dim>32</dim>
					<dim>1</dim>
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="1134" name="heads//decoder.2/Conv/WithoutBiases/fq_weights_1" type="Multiply" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>32</dim>
					<dim>32</dim>
					<dim>5</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>32</dim>
					<dim>1</dim>
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32">
					<dim>32</dim>
					<dim>32</dim>
					<dim>5</dim>
				</port>
			</output>
		</layer>
		<layer id="1135" name="heads//decoder.2/Conv/WithoutBiases" type="Convolution" version="opset1">
			<data strides="1" dilations="1" pads_begin="2" pads_end="2" auto_pad="explicit" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>32</dim>
					<dim>1500</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>32</dim>
					<dim>32</dim>
					<dim>5</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32">
					<dim>-1</dim>
					<dim>32</dim>
					<dim>1500</dim>
				</port>
			</output>
		</layer>
		<layer id="1136" name="heads/decoder.2.bias" type="Const" version="opset1">
			<data element_type="f32" shape="32" offset="473544" size="128" />
			<output>
				<port id="0" precision="FP32" names="heads/decoder.2.bias">
					<dim>32</dim>
				</port>
			</output>
		</layer>
		<layer id="1137" name="Constant_56471" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="0" size="8" />
			<output>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="1138" name="ShapeOf_56477" type="ShapeOf" version="opset3">
			<data output_type="i64" />
			<input>
				<port id="0" precision="FP32">
					<dim>32</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="1139" name="ShapeOf_56469" type="ShapeOf" version="opset3">
			<data output_type="i64" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>32</dim>
					<dim>1500</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64">
					<dim>3</dim>
				</port>
			</output>
		</layer>
		<layer id="1140" name="ShapeOf_56470" type="ShapeOf" version="opset3">
			<data output_type="i64" />
			<input>
				<port id="0" precision="I64">
					<dim>3</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="1141" name="Constant_56472" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="16" size="8" />
			<output>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="1142" name="Subtract_56473" type="Subtract" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="1143" name="Broadcast_56474" type="Broadcast" version="opset3">
			<data mode="numpy" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="1144" name="Concat_56478" type="Concat" version="opset1">
			<data axis="0" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="3" precision="I64">
					<dim>3</dim>
				</port>
			</output>
		</layer>
		<layer id="1145" name="Reshape_56479" type="Reshape" version="opset1">
			<data special_zero="false" />
			<input>
				<port id="0" precision="FP32">
					<dim>32</dim>
				</port>
				<port id="1" precision="I64">
					<dim>3</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32">
					<dim>1</dim>
					<dim>32</dim>
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="1146" name="heads//decoder.2/Conv" type="Add" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>32</dim>
					<dim>1500</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>1</dim>
					<dim>32</dim>
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="heads//decoder.2/Conv_output_0">
					<dim>-1</dim>
					<dim>32</dim>
					<dim>1500</dim>
				</port>
			</output>
		</layer>
		<layer id="1147" name="heads//Constant_29" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="23080" size="4" />
			<output>
				<port id="0" precision="FP32" names="heads//Constant_29_output_0" />
			</output>
		</layer>
		<layer id="1148" name="heads//Div_2" type="Divide" version="opset1">
			<data auto_broadcast="numpy" m_pythondiv="false" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>32</dim>
					<dim>1500</dim>
				</port>
				<port id="1" precision="FP32" />
			</input>
			<output>
				<port id="2" precision="FP32" names="heads//Div_2_output_0">
					<dim>-1</dim>
					<dim>32</dim>
					<dim>1500</dim>
				</port>
			</output>
		</layer>
		<layer id="1149" name="heads//Erf_2" type="Erf" version="opset1">
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>32</dim>
					<dim>1500</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="FP32" names="heads//Erf_2_output_0">
					<dim>-1</dim>
					<dim>32</dim>
					<dim>1500</dim>
				</port>
			</output>
		</layer>
		<layer id="1150" name="heads//Constant_30" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="40" size="4" />
			<output>
				<port id="0" precision="FP32" names="heads//Constant_30_output_0" />
			</output>
		</layer>
		<layer id="1151" name="heads//Add_6" type="Add" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>32</dim>
					<dim>1500</dim>
				</port>
				<port id="1" precision="FP32" />
			</input>
			<output>
				<port id="2" precision="FP32" names="heads//Add_6_output_0">
					<dim>-1</dim>
					<dim>32</dim>
					<dim>1500</dim>
				</port>
			</output>
		</layer>
		<layer id="1152" name="heads//Mul_4" type="Multiply" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>32</dim>
					<dim>1500</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>-1</dim>
					<dim>32</dim>
					<dim>1500</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="heads//Mul_4_output_0">
					<dim>-1</dim>
					<dim>32</dim>
					<dim>1500</dim>
				</port>
			</output>
		</layer>
		<layer id="1153" name="heads//Constant_31" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="23084" size="4" />
			<output>
				<port id="0" precision="FP32" names="heads//Constant_31_output_0" />
			</output>
		</layer>
		<layer id="1154" name="heads//Mul_5" type="Multiply" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>32</dim>
					<dim>1500</dim>
				</port>
				<port id="1" precision="FP32" />
			</input>
			<output>
				<port id="2" precision="FP32" names="heads//Mul_5_output_0">
					<dim>-1</dim>
					<dim>32</dim>
					<dim>1500</dim>
				</port>
			</output>
		</layer>
		<layer id="1155" name="heads/out.weight" type="Const" version="opset1">
			<data element_type="f32" shape="12, 32, 3" offset="473672" size="4608" />
			<output>
				<port id="0" precision="FP32" names="heads/out.weight">
					<dim>12</dim>
					<dim>32</dim>
					<dim>3</dim>
				</port>
			</output>
		</layer>
		<layer id="1156" name="heads//out/Conv/WithoutBiases" type="Convolution" version="opset1">
			<data strides="1" dilations="1" pads_begin="1" pads_end="1" auto_pad="explicit" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>32</dim>
					<dim>1500</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>12</dim>
					<dim>32</dim>
					<dim>3</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32">
					<dim>-1</dim>
					<dim>12</dim>
					<dim>1500</dim>
				</port>
			</output>
		</layer>
		<layer id="1157" name="heads/out.bias" type="Const" version="opset1">
			<data element_type="f32" shape="12" offset="478280" size="48" />
			<output>
				<port id="0" precision="FP32" names="heads/out.bias">
					<dim>12</dim>
				</port>
			</output>
		</layer>
		<layer id="1158" name="Constant_56494" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="0" size="8" />
			<output>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="1159" name="ShapeOf_56500" type="ShapeOf" version="opset3">
			<data output_type="i64" />
			<input>
				<port id="0" precision="FP32">
					<dim>12</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="1160" name="ShapeOf_56492" type="ShapeOf" version="opset3">
			<data output_type="i64" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>12</dim>
					<dim>1500</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64">
					<dim>3</dim>
				</port>
			</output>
		</layer>
		<layer id="1161" name="ShapeOf_56493" type="ShapeOf" version="opset3">
			<data output_type="i64" />
			<input>
				<port id="0" precision="I64">
					<dim>3</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="1162" name="Constant_56495" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="16" size="8" />
			<output>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="1163" name="Subtract_56496" type="Subtract" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="1164" name="Broadcast_56497" type="Broadcast" version="opset3">
			<data mode="numpy" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="1165" name="Concat_56501" type="Concat" version="opset1">
			<data axis="0" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="3" precision="I64">
					<dim>3</dim>
				</port>
			</output>
		</layer>
		<layer id="1166" name="Reshape_56502" type="Reshape" version="opset1">
			<data special_zero="false" />
			<input>
				<port id="0" precision="FP32">
					<dim>12</dim>
				</port>
				<port id="1" precision="I64">
					<dim>3</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32">
					<dim>1</dim>
					<dim>12</dim>
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="1167" name="heads//out/Conv" type="Add" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>12</dim>
					<dim>1500</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>1</dim>
					<dim>12</dim>
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="heads//out/Conv_output_0">
					<dim>-1</dim>
					<dim>12</dim>
					<dim>1500</dim>
				</port>
			</output>
		</layer>
		<layer id="1168" name="heads//Cast" type="Convert" version="opset1">
			<data destination_type="f32" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>12</dim>
					<dim>1500</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="FP32" names="heads//Cast_output_0">
					<dim>-1</dim>
					<dim>12</dim>
					<dim>1500</dim>
				</port>
			</output>
		</layer>
		<layer id="1169" name="Constant_56506" type="Const" version="opset1">
			<data element_type="i64" shape="" offset="0" size="8" />
			<output>
				<port id="0" precision="I64" />
			</output>
		</layer>
		<layer id="1170" name="heads/Constant_172" type="Const" version="opset1">
			<data element_type="i64" shape="3" offset="478328" size="24" />
			<output>
				<port id="0" precision="I64" names="heads/onnx::Split_108">
					<dim>3</dim>
				</port>
			</output>
		</layer>
		<layer id="1171" name="heads//Split" type="VariadicSplit" version="opset1">
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>12</dim>
					<dim>1500</dim>
				</port>
				<port id="1" precision="I64" />
				<port id="2" precision="I64">
					<dim>3</dim>
				</port>
			</input>
			<output>
				<port id="3" precision="FP32" names="heads//Split_output_0">
					<dim>-1</dim>
					<dim>8</dim>
					<dim>1500</dim>
				</port>
				<port id="4" precision="FP32" names="heads//Split_output_1">
					<dim>-1</dim>
					<dim>1</dim>
					<dim>1500</dim>
				</port>
				<port id="5" precision="FP32" names="heads//Split_output_2">
					<dim>-1</dim>
					<dim>3</dim>
					<dim>1500</dim>
				</port>
			</output>
		</layer>
		<layer id="1172" name="heads//AveragePool" type="AvgPool" version="opset1">
			<data kernel="2" strides="2" pads_begin="0" pads_end="0" exclude-pad="false" auto_pad="explicit" rounding_type="floor" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>3</dim>
					<dim>1500</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="FP32" names="heads//AveragePool_output_0">
					<dim>-1</dim>
					<dim>3</dim>
					<dim>750</dim>
				</port>
			</output>
		</layer>
		<layer id="1173" name="heads//Constant_57" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="0" size="8" />
			<output>
				<port id="0" precision="I64" names="heads//Constant_57_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="1174" name="heads//Unsqueeze_3" type="Unsqueeze" version="opset1">
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>3</dim>
					<dim>750</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="heads//Unsqueeze_3_output_0">
					<dim>-1</dim>
					<dim>1</dim>
					<dim>3</dim>
					<dim>750</dim>
				</port>
			</output>
		</layer>
		<layer id="1175" name="heads//Mul_6" type="Multiply" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>2</dim>
					<dim>3</dim>
					<dim>750</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>-1</dim>
					<dim>1</dim>
					<dim>3</dim>
					<dim>750</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="heads//Mul_6_output_0">
					<dim>-1</dim>
					<dim>2</dim>
					<dim>3</dim>
					<dim>750</dim>
				</port>
			</output>
		</layer>
		<layer id="1176" name="heads/Constant_124" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="16" size="8" />
			<output>
				<port id="0" precision="I64" names="heads/onnx::ReduceSum_59">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="1177" name="heads//ReduceSum" type="ReduceSum" version="opset1">
			<data keep_dims="false" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>2</dim>
					<dim>3</dim>
					<dim>750</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="heads//ReduceSum_output_0">
					<dim>-1</dim>
					<dim>2</dim>
					<dim>750</dim>
				</port>
			</output>
		</layer>
		<layer id="1178" name="heads//Constant_59" type="Const" version="opset1">
			<data element_type="i64" shape="2" offset="478352" size="16" />
			<output>
				<port id="0" precision="I64" names="heads//Constant_59_output_0">
					<dim>2</dim>
				</port>
			</output>
		</layer>
		<layer id="1179" name="Constant_56661" type="Const" version="opset1">
			<data element_type="i64" shape="" offset="24" size="8" />
			<output>
				<port id="0" precision="I64" />
			</output>
		</layer>
		<layer id="1180" name="heads//Constant_58" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="88" size="8" />
			<output>
				<port id="0" precision="I64" names="heads//Constant_58_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="1181" name="heads//ConstantOfShape" type="Broadcast" version="opset3">
			<data mode="numpy" />
			<input>
				<port id="0" precision="I64" />
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64" names="heads//ConstantOfShape_output_0">
					<dim>4</dim>
				</port>
			</output>
		</layer>
		<layer id="1182" name="heads//Concat_5" type="Concat" version="opset1">
			<data axis="0" />
			<input>
				<port id="0" precision="I64">
					<dim>2</dim>
				</port>
				<port id="1" precision="I64">
					<dim>4</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64" names="heads//Concat_5_output_0">
					<dim>6</dim>
				</port>
			</output>
		</layer>
		<layer id="1183" name="heads//Constant_60" type="Const" version="opset1">
			<data element_type="i64" shape="2" offset="96" size="16" />
			<output>
				<port id="0" precision="I64" names="heads//Constant_60_output_0">
					<dim>2</dim>
				</port>
			</output>
		</layer>
		<layer id="1184" name="heads//Reshape_17" type="Reshape" version="opset1">
			<data special_zero="true" />
			<input>
				<port id="0" precision="I64">
					<dim>6</dim>
				</port>
				<port id="1" precision="I64">
					<dim>2</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64" names="heads//Reshape_17_output_0">
					<dim>3</dim>
					<dim>2</dim>
				</port>
			</output>
		</layer>
		<layer id="1185" name="heads//Constant_62" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="32" size="8" />
			<output>
				<port id="0" precision="I64" names="heads//Constant_62_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="1186" name="heads//Constant_63" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="112" size="8" />
			<output>
				<port id="0" precision="I64" names="heads//Constant_63_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="1187" name="heads//Constant_64" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="32" size="8" />
			<output>
				<port id="0" precision="I64" names="heads//Constant_64_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="1188" name="heads//Constant_61" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="24" size="8" />
			<output>
				<port id="0" precision="I64" names="heads//Constant_61_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="1189" name="heads//Slice_9" type="Slice" version="opset8">
			<input>
				<port id="0" precision="I64">
					<dim>3</dim>
					<dim>2</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
				<port id="3" precision="I64">
					<dim>1</dim>
				</port>
				<port id="4" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="5" precision="I64" names="heads//Slice_9_output_0">
					<dim>3</dim>
					<dim>2</dim>
				</port>
			</output>
		</layer>
		<layer id="1190" name="Constant_56671" type="Const" version="opset1">
			<data element_type="i64" shape="2" offset="120" size="16" />
			<output>
				<port id="0" precision="I64">
					<dim>2</dim>
				</port>
			</output>
		</layer>
		<layer id="1191" name="heads//Transpose_8" type="Transpose" version="opset1">
			<input>
				<port id="0" precision="I64">
					<dim>3</dim>
					<dim>2</dim>
				</port>
				<port id="1" precision="I64">
					<dim>2</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64" names="heads//Transpose_8_output_0">
					<dim>2</dim>
					<dim>3</dim>
				</port>
			</output>
		</layer>
		<layer id="1192" name="heads//Constant_65" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="32" size="8" />
			<output>
				<port id="0" precision="I64" names="heads//Constant_65_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="1193" name="heads//Reshape_18" type="Reshape" version="opset1">
			<data special_zero="true" />
			<input>
				<port id="0" precision="I64">
					<dim>2</dim>
					<dim>3</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64" names="heads//Reshape_18_output_0">
					<dim>6</dim>
				</port>
			</output>
		</layer>
		<layer id="1194" name="heads//Cast_2" type="Convert" version="opset1">
			<data destination_type="i64" />
			<input>
				<port id="0" precision="I64">
					<dim>6</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64" names="heads//Cast_2_output_0">
					<dim>6</dim>
				</port>
			</output>
		</layer>
		<layer id="1195" name="Constant_56679" type="Const" version="opset1">
			<data element_type="i64" shape="" offset="24" size="8" />
			<output>
				<port id="0" precision="I64" />
			</output>
		</layer>
		<layer id="1196" name="Split_56680" type="Split" version="opset1">
			<data num_splits="2" />
			<input>
				<port id="0" precision="I64">
					<dim>6</dim>
				</port>
				<port id="1" precision="I64" />
			</input>
			<output>
				<port id="2" precision="I64">
					<dim>3</dim>
				</port>
				<port id="3" precision="I64">
					<dim>3</dim>
				</port>
			</output>
		</layer>
		<layer id="1197" name="Constant_56678" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="136" size="4" />
			<output>
				<port id="0" precision="FP32" />
			</output>
		</layer>
		<layer id="1198" name="heads//Pad" type="Pad" version="opset12">
			<data pad_mode="constant" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>2</dim>
					<dim>750</dim>
				</port>
				<port id="1" precision="I64">
					<dim>3</dim>
				</port>
				<port id="2" precision="I64">
					<dim>3</dim>
				</port>
				<port id="3" precision="FP32" />
			</input>
			<output>
				<port id="4" precision="FP32" names="heads//Pad_output_0">
					<dim>-1</dim>
					<dim>2</dim>
					<dim>764</dim>
				</port>
			</output>
		</layer>
		<layer id="1199" name="heads//AveragePool_1" type="AvgPool" version="opset1">
			<data kernel="16" strides="2" pads_begin="0" pads_end="0" exclude-pad="false" auto_pad="explicit" rounding_type="floor" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>2</dim>
					<dim>764</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="FP32" names="heads//AveragePool_1_output_0">
					<dim>-1</dim>
					<dim>2</dim>
					<dim>375</dim>
				</port>
			</output>
		</layer>
		<layer id="1200" name="heads//Neg" type="Negative" version="opset1">
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>2</dim>
					<dim>375</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="FP32" names="heads//Neg_output_0">
					<dim>-1</dim>
					<dim>2</dim>
					<dim>375</dim>
				</port>
			</output>
		</layer>
		<layer id="1201" name="heads//Constant_14" type="Const" version="opset1">
			<data element_type="i64" shape="" offset="24" size="8" />
			<output>
				<port id="0" precision="I64" names="heads//Constant_14_output_0" />
			</output>
		</layer>
		<layer id="1202" name="Constant_56691" type="Const" version="opset1">
			<data element_type="i64" shape="" offset="0" size="8" />
			<output>
				<port id="0" precision="I64" />
			</output>
		</layer>
		<layer id="1203" name="heads//Gather_4" type="Gather" version="opset8">
			<data batch_dims="0" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>2</dim>
					<dim>375</dim>
				</port>
				<port id="1" precision="I64" />
				<port id="2" precision="I64" />
			</input>
			<output>
				<port id="3" precision="FP32" names="heads//Gather_4_output_0">
					<dim>-1</dim>
					<dim>375</dim>
				</port>
			</output>
		</layer>
		<layer id="1204" name="heads//Constant_66" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="478368" size="4" />
			<output>
				<port id="0" precision="FP32" names="heads//Constant_66_output_0" />
			</output>
		</layer>
		<layer id="1205" name="heads//Add_10" type="Add" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>375</dim>
				</port>
				<port id="1" precision="FP32" />
			</input>
			<output>
				<port id="2" precision="FP32" names="heads//Add_10_output_0">
					<dim>-1</dim>
					<dim>375</dim>
				</port>
			</output>
		</layer>
		<layer id="1206" name="heads//Constant_69" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="136" size="4" />
			<output>
				<port id="0" precision="FP32" names="heads//Constant_69_output_0" />
			</output>
		</layer>
		<layer id="1207" name="heads//Less" type="Less" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>375</dim>
				</port>
				<port id="1" precision="FP32" />
			</input>
			<output>
				<port id="2" precision="BOOL" names="heads//Less_output_0">
					<dim>-1</dim>
					<dim>375</dim>
				</port>
			</output>
		</layer>
		<layer id="1208" name="heads//Constant_70" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="478372" size="4" />
			<output>
				<port id="0" precision="FP32" names="heads//Constant_70_output_0" />
			</output>
		</layer>
		<layer id="1209" name="heads//Constant_8" type="Const" version="opset1">
			<data element_type="i64" shape="" offset="0" size="8" />
			<output>
				<port id="0" precision="I64" names="heads//Constant_8_output_0" />
			</output>
		</layer>
		<layer id="1210" name="Constant_56693" type="Const" version="opset1">
			<data element_type="i64" shape="" offset="0" size="8" />
			<output>
				<port id="0" precision="I64" />
			</output>
		</layer>
		<layer id="1211" name="heads//Gather_5" type="Gather" version="opset8">
			<data batch_dims="0" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>2</dim>
					<dim>375</dim>
				</port>
				<port id="1" precision="I64" />
				<port id="2" precision="I64" />
			</input>
			<output>
				<port id="3" precision="FP32" names="heads//Gather_5_output_0">
					<dim>-1</dim>
					<dim>375</dim>
				</port>
			</output>
		</layer>
		<layer id="1212" name="heads//Abs" type="Abs" version="opset1">
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>375</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="FP32" names="heads//Abs_output_0">
					<dim>-1</dim>
					<dim>375</dim>
				</port>
			</output>
		</layer>
		<layer id="1213" name="heads//Constant_67" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="478376" size="4" />
			<output>
				<port id="0" precision="FP32" names="heads//Constant_67_output_0" />
			</output>
		</layer>
		<layer id="1214" name="heads//Add_11" type="Add" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>375</dim>
				</port>
				<port id="1" precision="FP32" />
			</input>
			<output>
				<port id="2" precision="FP32" names="heads//Add_11_output_0">
					<dim>-1</dim>
					<dim>375</dim>
				</port>
			</output>
		</layer>
		<layer id="1215" name="heads//Div_3" type="Divide" version="opset1">
			<data auto_broadcast="numpy" m_pythondiv="false" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>375</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>-1</dim>
					<dim>375</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="heads//Div_3_output_0">
					<dim>-1</dim>
					<dim>375</dim>
				</port>
			</output>
		</layer>
		<layer id="1216" name="heads//Atan" type="Atan" version="opset1">
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>375</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="FP32" names="heads//Atan_output_0">
					<dim>-1</dim>
					<dim>375</dim>
				</port>
			</output>
		</layer>
		<layer id="1217" name="heads//Constant_68" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="478380" size="4" />
			<output>
				<port id="0" precision="FP32" names="heads//Constant_68_output_0" />
			</output>
		</layer>
		<layer id="1218" name="heads//Mul_7" type="Multiply" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>375</dim>
				</port>
				<port id="1" precision="FP32" />
			</input>
			<output>
				<port id="2" precision="FP32" names="heads//Mul_7_output_0">
					<dim>-1</dim>
					<dim>375</dim>
				</port>
			</output>
		</layer>
		<layer id="1219" name="heads//Sub" type="Subtract" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32" />
				<port id="1" precision="FP32">
					<dim>-1</dim>
					<dim>375</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="heads//Sub_output_0">
					<dim>-1</dim>
					<dim>375</dim>
				</port>
			</output>
		</layer>
		<layer id="1220" name="heads//Constant_71" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="136" size="4" />
			<output>
				<port id="0" precision="FP32" names="heads//Constant_71_output_0" />
			</output>
		</layer>
		<layer id="1221" name="heads//Less_1" type="Less" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>375</dim>
				</port>
				<port id="1" precision="FP32" />
			</input>
			<output>
				<port id="2" precision="BOOL" names="heads//Less_1_output_0">
					<dim>-1</dim>
					<dim>375</dim>
				</port>
			</output>
		</layer>
		<layer id="1222" name="heads//Constant_72" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="478384" size="4" />
			<output>
				<port id="0" precision="FP32" names="heads//Constant_72_output_0" />
			</output>
		</layer>
		<layer id="1223" name="heads//Add_12" type="Add" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>375</dim>
				</port>
				<port id="1" precision="FP32" />
			</input>
			<output>
				<port id="2" precision="FP32" names="heads//Add_12_output_0">
					<dim>-1</dim>
					<dim>375</dim>
				</port>
			</output>
		</layer>
		<layer id="1224" name="heads//Where" type="Select" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="BOOL">
					<dim>-1</dim>
					<dim>375</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>-1</dim>
					<dim>375</dim>
				</port>
				<port id="2" precision="FP32">
					<dim>-1</dim>
					<dim>375</dim>
				</port>
			</input>
			<output>
				<port id="3" precision="FP32" names="heads//Where_output_0">
					<dim>-1</dim>
					<dim>375</dim>
				</port>
			</output>
		</layer>
		<layer id="1225" name="back_azimuth_deg" type="Select" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="BOOL">
					<dim>-1</dim>
					<dim>375</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>-1</dim>
					<dim>375</dim>
				</port>
				<port id="2" precision="FP32">
					<dim>-1</dim>
					<dim>375</dim>
				</port>
			</input>
			<output>
				<port id="3" precision="FP32" names="back_azimuth_deg">
					<dim>-1</dim>
					<dim>375</dim>
				</port>
			</output>
		</layer>
		<layer id="1226" name="heads/distance.project.bias" type="Const" version="opset1">
			<data element_type="f32" shape="34" offset="478388" size="136" />
			<output>
				<port id="0" precision="FP32" names="heads/distance.project.bias">
					<dim>34</dim>
				</port>
			</output>
		</layer>
		<layer id="1227" name="backbone//ln_f/LayerNormalization_0_0/nncf_smooth_quant/scale" type="Const" version="opset1">
			<data element_type="f32" shape="1, 1, 96" offset="478524" size="384" />
			<output>
				<port id="0" precision="FP32">
					<dim>1</dim>
					<dim>1</dim>
					<dim>96</dim>
				</port>
			</output>
		</layer>
		<layer id="1228" name="backbone//ln_f/LayerNormalization_0_0/nncf_smooth_quant" type="Multiply" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>96</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>1</dim>
					<dim>1</dim>
					<dim>96</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>96</dim>
				</port>
			</output>
		</layer>
		<layer id="1229" name="heads/onnx::MatMul_283" type="Const" version="opset1">
			<data element_type="f32" shape="96, 34" offset="478908" size="13056" />
			<output>
				<port id="0" precision="FP32">
					<dim>96</dim>
					<dim>34</dim>
				</port>
			</output>
		</layer>
		<layer id="1230" name="heads//distance/project/MatMul" type="MatMul" version="opset1">
			<data transpose_a="false" transpose_b="false" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>96</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>96</dim>
					<dim>34</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="heads//distance/project/MatMul_output_0">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>34</dim>
				</port>
			</output>
		</layer>
		<layer id="1231" name="heads//distance/project/Add" type="Add" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>34</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>34</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="heads//distance/project/Add_output_0">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>34</dim>
				</port>
			</output>
		</layer>
		<layer id="1232" name="Constant_56581" type="Const" version="opset1">
			<data element_type="i64" shape="" offset="16" size="8" />
			<output>
				<port id="0" precision="I64" />
			</output>
		</layer>
		<layer id="1233" name="heads/Constant_217" type="Const" version="opset1">
			<data element_type="i64" shape="4" offset="491968" size="32" />
			<output>
				<port id="0" precision="I64" names="heads/onnx::Split_163">
					<dim>4</dim>
				</port>
			</output>
		</layer>
		<layer id="1234" name="heads//distance/Split" type="VariadicSplit" version="opset1">
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>34</dim>
				</port>
				<port id="1" precision="I64" />
				<port id="2" precision="I64">
					<dim>4</dim>
				</port>
			</input>
			<output>
				<port id="3" precision="FP32" names="heads//distance/Split_output_0">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>16</dim>
				</port>
				<port id="4" precision="FP32" names="heads//distance/Split_output_1">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>16</dim>
				</port>
				<port id="5" precision="FP32" names="heads//distance/Split_output_2">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>1</dim>
				</port>
				<port id="6" precision="FP32" names="heads//distance/Split_output_3">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="1235" name="Constant_56606" type="Const" version="opset1">
			<data element_type="i64" shape="" offset="16" size="8" />
			<output>
				<port id="0" precision="I64" />
			</output>
		</layer>
		<layer id="1236" name="heads//distance/Gather" type="Gather" version="opset8">
			<data batch_dims="0" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>1</dim>
				</port>
				<port id="1" precision="I64" />
				<port id="2" precision="I64" />
			</input>
			<output>
				<port id="3" precision="FP32" names="heads//distance/Gather_output_0">
					<dim>-1</dim>
					<dim>125</dim>
				</port>
			</output>
		</layer>
		<layer id="1237" name="heads//distance/Cast_1" type="Convert" version="opset1">
			<data destination_type="f32" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="FP32" names="heads//distance/Cast_1_output_0">
					<dim>-1</dim>
					<dim>125</dim>
				</port>
			</output>
		</layer>
		<layer id="1238" name="heads//distance/Sigmoid_1" type="Sigmoid" version="opset1">
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="FP32" names="heads//distance/Sigmoid_1_output_0">
					<dim>-1</dim>
					<dim>125</dim>
				</port>
			</output>
		</layer>
		<layer id="1239" name="heads//distance/Constant_6" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="23084" size="4" />
			<output>
				<port id="0" precision="FP32" names="heads//distance/Constant_6_output_0" />
			</output>
		</layer>
		<layer id="1240" name="heads//distance/Add_3" type="Add" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
				</port>
				<port id="1" precision="FP32" />
			</input>
			<output>
				<port id="2" precision="FP32" names="heads//distance/Add_3_output_0">
					<dim>-1</dim>
					<dim>125</dim>
				</port>
			</output>
		</layer>
		<layer id="1241" name="heads//distance/Constant_7" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="492000" size="4" />
			<output>
				<port id="0" precision="FP32" names="heads//distance/Constant_7_output_0" />
			</output>
		</layer>
		<layer id="1242" name="heads//distance/Mul_2" type="Multiply" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
				</port>
				<port id="1" precision="FP32" />
			</input>
			<output>
				<port id="2" precision="FP32" names="heads//distance/Mul_2_output_0">
					<dim>-1</dim>
					<dim>125</dim>
				</port>
			</output>
		</layer>
		<layer id="1243" name="Constant_56589" type="Const" version="opset1">
			<data element_type="i64" shape="3" offset="11344" size="24" />
			<output>
				<port id="0" precision="I64">
					<dim>3</dim>
				</port>
			</output>
		</layer>
		<layer id="1244" name="heads//distance/Transpose" type="Transpose" version="opset1">
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>16</dim>
				</port>
				<port id="1" precision="I64">
					<dim>3</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="heads//distance/Transpose_output_0">
					<dim>-1</dim>
					<dim>16</dim>
					<dim>125</dim>
				</port>
			</output>
		</layer>
		<layer id="1245" name="heads//distance/MatMul_1" type="MatMul" version="opset1">
			<data transpose_a="false" transpose_b="false" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>16</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>-1</dim>
					<dim>16</dim>
					<dim>125</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="heads//distance/MatMul_1_output_0">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>125</dim>
				</port>
			</output>
		</layer>
		<layer id="1246" name="heads//distance/Cast" type="Convert" version="opset1">
			<data destination_type="f32" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>125</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="FP32" names="heads//distance/Cast_output_0">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>125</dim>
				</port>
			</output>
		</layer>
		<layer id="1247" name="heads//Shape_2" type="ShapeOf" version="opset3">
			<data output_type="i64" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>8</dim>
					<dim>1500</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64" names="heads//Shape_2_output_0">
					<dim>3</dim>
				</port>
			</output>
		</layer>
		<layer id="1248" name="heads//Constant_34" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="24" size="8" />
			<output>
				<port id="0" precision="I64" names="heads//Constant_34_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="1249" name="heads//Constant_32" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="88" size="8" />
			<output>
				<port id="0" precision="I64" names="heads//Constant_32_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="1250" name="heads//Constant_33" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="17400" size="8" />
			<output>
				<port id="0" precision="I64" names="heads//Constant_33_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="1251" name="heads//Mod_1" type="FloorMod" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64" names="heads//Mod_1_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="1252" name="heads//Constant_35" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="0" size="8" />
			<output>
				<port id="0" precision="I64" names="heads//Constant_35_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="1253" name="heads//Reshape_10" type="Reshape" version="opset1">
			<data special_zero="true" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64" names="heads//Reshape_10_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="1254" name="Constant_56515" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="0" size="8" />
			<output>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="1255" name="ShapeOf_56516" type="ShapeOf" version="opset3">
			<data output_type="i64" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="1256" name="Broadcast_56517" type="Broadcast" version="opset3">
			<data mode="numpy" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="1257" name="Constant_56521" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="24" size="8" />
			<output>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="1258" name="heads//Slice_3" type="Slice" version="opset8">
			<input>
				<port id="0" precision="I64">
					<dim>3</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
				<port id="3" precision="I64">
					<dim>1</dim>
				</port>
				<port id="4" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="5" precision="I64" names="heads//Slice_3_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="1259" name="heads//Constant_39" type="Const" version="opset1">
			<data element_type="i64" shape="2" offset="492008" size="16" />
			<output>
				<port id="0" precision="I64" names="heads//Constant_39_output_0">
					<dim>2</dim>
				</port>
			</output>
		</layer>
		<layer id="1260" name="heads//Constant_36" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="0" size="8" />
			<output>
				<port id="0" precision="I64" names="heads//Constant_36_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="1261" name="heads//Add_7" type="Add" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64" names="heads//Add_7_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="1262" name="heads//Constant_37" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="0" size="8" />
			<output>
				<port id="0" precision="I64" names="heads//Constant_37_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="1263" name="heads//Reshape_11" type="Reshape" version="opset1">
			<data special_zero="true" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64" names="heads//Reshape_11_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="1264" name="heads//Constant_38" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="8" size="8" />
			<output>
				<port id="0" precision="I64" names="heads//Constant_38_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="1265" name="Constant_56528" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="0" size="8" />
			<output>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="1266" name="ShapeOf_56529" type="ShapeOf" version="opset3">
			<data output_type="i64" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="1267" name="Broadcast_56530" type="Broadcast" version="opset3">
			<data mode="numpy" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="1268" name="Constant_56534" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="24" size="8" />
			<output>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="1269" name="heads//Slice_4" type="Slice" version="opset8">
			<input>
				<port id="0" precision="I64">
					<dim>3</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
				<port id="3" precision="I64">
					<dim>1</dim>
				</port>
				<port id="4" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="5" precision="I64" names="heads//Slice_4_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="1270" name="heads//Concat_2" type="Concat" version="opset1">
			<data axis="0" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>2</dim>
				</port>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="3" precision="I64" names="heads//Concat_2_output_0">
					<dim>4</dim>
				</port>
			</output>
		</layer>
		<layer id="1271" name="heads//Reshape_12" type="Reshape" version="opset1">
			<data special_zero="true" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>8</dim>
					<dim>1500</dim>
				</port>
				<port id="1" precision="I64">
					<dim>4</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="heads//Reshape_12_output_0">
					<dim>-1</dim>
					<dim>2</dim>
					<dim>4</dim>
					<dim>1500</dim>
				</port>
			</output>
		</layer>
		<layer id="1272" name="Constant_56539" type="Const" version="opset1">
			<data element_type="i64" shape="" offset="0" size="8" />
			<output>
				<port id="0" precision="I64" />
			</output>
		</layer>
		<layer id="1273" name="heads//Gather" type="Gather" version="opset8">
			<data batch_dims="0" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>2</dim>
					<dim>4</dim>
					<dim>1500</dim>
				</port>
				<port id="1" precision="I64" />
				<port id="2" precision="I64" />
			</input>
			<output>
				<port id="3" precision="FP32" names="heads//Gather_output_0">
					<dim>-1</dim>
					<dim>4</dim>
					<dim>1500</dim>
				</port>
			</output>
		</layer>
		<layer id="1274" name="heads//Constant_41" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="24" size="8" />
			<output>
				<port id="0" precision="I64" names="heads//Constant_41_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="1275" name="heads//Constant_42" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="0" size="8" />
			<output>
				<port id="0" precision="I64" names="heads//Constant_42_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="1276" name="heads//Constant_43" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="0" size="8" />
			<output>
				<port id="0" precision="I64" names="heads//Constant_43_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="1277" name="heads//Constant_40" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="0" size="8" />
			<output>
				<port id="0" precision="I64" names="heads//Constant_40_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="1278" name="heads//Slice_5" type="Slice" version="opset8">
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>4</dim>
					<dim>1500</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
				<port id="3" precision="I64">
					<dim>1</dim>
				</port>
				<port id="4" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="5" precision="FP32" names="heads//Slice_5_output_0">
					<dim>-1</dim>
					<dim>1</dim>
					<dim>1500</dim>
				</port>
			</output>
		</layer>
		<layer id="1279" name="heads//MaxPool" type="MaxPool" version="opset8">
			<data strides="12" dilations="1" pads_begin="0" pads_end="0" kernel="12" rounding_type="floor" auto_pad="explicit" index_element_type="i64" axis="0" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>1</dim>
					<dim>1500</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="FP32" names="heads//MaxPool_output_0">
					<dim>-1</dim>
					<dim>1</dim>
					<dim>125</dim>
				</port>
				<port id="2" precision="I64">
					<dim>-1</dim>
					<dim>1</dim>
					<dim>125</dim>
				</port>
			</output>
		</layer>
		<layer id="1280" name="Constant_56547" type="Const" version="opset1">
			<data element_type="i64" shape="" offset="0" size="8" />
			<output>
				<port id="0" precision="I64" />
			</output>
		</layer>
		<layer id="1281" name="heads//Gather_1" type="Gather" version="opset8">
			<data batch_dims="0" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>1</dim>
					<dim>125</dim>
				</port>
				<port id="1" precision="I64" />
				<port id="2" precision="I64" />
			</input>
			<output>
				<port id="3" precision="FP32" names="heads//Gather_1_output_0">
					<dim>-1</dim>
					<dim>125</dim>
				</port>
			</output>
		</layer>
		<layer id="1282" name="heads//distance/Constant" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="17424" size="4" />
			<output>
				<port id="0" precision="FP32" names="heads//distance/Constant_output_0" />
			</output>
		</layer>
		<layer id="1283" name="heads//distance/Mul" type="Multiply" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
				</port>
				<port id="1" precision="FP32" />
			</input>
			<output>
				<port id="2" precision="FP32" names="heads//distance/Mul_output_0">
					<dim>-1</dim>
					<dim>125</dim>
				</port>
			</output>
		</layer>
		<layer id="1284" name="heads//distance/Sigmoid" type="Sigmoid" version="opset1">
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="FP32" names="heads//distance/Sigmoid_output_0">
					<dim>-1</dim>
					<dim>125</dim>
				</port>
			</output>
		</layer>
		<layer id="1285" name="heads//distance/Sigmoid_0_0/nncf_smooth_quant/scale" type="Const" version="opset1">
			<data element_type="f32" shape="1, 125" offset="492024" size="500" />
			<output>
				<port id="0" precision="FP32">
					<dim>1</dim>
					<dim>125</dim>
				</port>
			</output>
		</layer>
		<layer id="1286" name="heads//distance/Sigmoid_0_0/nncf_smooth_quant" type="Multiply" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>1</dim>
					<dim>125</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
				</port>
			</output>
		</layer>
		<layer id="1287" name="heads//distance/Constant_1" type="Const" version="opset1">
			<data element_type="f32" shape="125, 125" offset="492524" size="62500" />
			<output>
				<port id="0" precision="FP32">
					<dim>125</dim>
					<dim>125</dim>
				</port>
			</output>
		</layer>
		<layer id="1288" name="heads//distance/MatMul" type="MatMul" version="opset1">
			<data transpose_a="false" transpose_b="false" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>125</dim>
					<dim>125</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="heads//distance/MatMul_output_0">
					<dim>-1</dim>
					<dim>125</dim>
				</port>
			</output>
		</layer>
		<layer id="1289" name="heads//distance/Add" type="Add" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="heads//distance/Add_output_0">
					<dim>-1</dim>
					<dim>125</dim>
				</port>
			</output>
		</layer>
		<layer id="1290" name="heads//distance/Constant_2" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="0" size="8" />
			<output>
				<port id="0" precision="I64" names="heads//distance/Constant_2_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="1291" name="heads//distance/Unsqueeze" type="Unsqueeze" version="opset1">
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="heads//distance/Unsqueeze_output_0">
					<dim>-1</dim>
					<dim>1</dim>
					<dim>125</dim>
				</port>
			</output>
		</layer>
		<layer id="1292" name="heads//distance/Add_1" type="Add" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>125</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>-1</dim>
					<dim>1</dim>
					<dim>125</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="heads//distance/Add_1_output_0">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>125</dim>
				</port>
			</output>
		</layer>
		<layer id="1293" name="heads//distance/Constant_3" type="Const" version="opset1">
			<data element_type="f32" shape="125, 125" offset="555024" size="62500" />
			<output>
				<port id="0" precision="FP32" names="heads//distance/Constant_3_output_0">
					<dim>125</dim>
					<dim>125</dim>
				</port>
			</output>
		</layer>
		<layer id="1294" name="heads//distance/Add_2" type="Add" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>125</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>125</dim>
					<dim>125</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="heads//distance/Add_2_output_0">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>125</dim>
				</port>
			</output>
		</layer>
		<layer id="1295" name="heads//distance/Softmax" type="SoftMax" version="opset8">
			<data axis="-1" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>125</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="FP32" names="heads//distance/Softmax_output_0">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>125</dim>
				</port>
			</output>
		</layer>
		<layer id="1296" name="heads//distance/Constant_4" type="Const" version="opset1">
			<data element_type="f32" shape="125, 125" offset="617524" size="62500" />
			<output>
				<port id="0" precision="FP32" names="heads//distance/Constant_4_output_0">
					<dim>125</dim>
					<dim>125</dim>
				</port>
			</output>
		</layer>
		<layer id="1297" name="heads//distance/Mul_1" type="Multiply" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>125</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>125</dim>
					<dim>125</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="heads//distance/Mul_1_output_0">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>125</dim>
				</port>
			</output>
		</layer>
		<layer id="1298" name="heads/Constant_236" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="32" size="8" />
			<output>
				<port id="0" precision="I64" names="heads/onnx::ReduceSum_185">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="1299" name="heads//distance/ReduceSum" type="ReduceSum" version="opset1">
			<data keep_dims="false" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>125</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="heads//distance/ReduceSum_output_0">
					<dim>-1</dim>
					<dim>125</dim>
				</port>
			</output>
		</layer>
		<layer id="1300" name="heads//distance/Exp" type="Exp" version="opset1">
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="FP32" names="heads//distance/Exp_output_0">
					<dim>-1</dim>
					<dim>125</dim>
				</port>
			</output>
		</layer>
		<layer id="1301" name="heads//distance/Constant_5" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="40" size="4" />
			<output>
				<port id="0" precision="FP32" names="heads//distance/Constant_5_output_0" />
			</output>
		</layer>
		<layer id="1302" name="heads//distance/Sub" type="Subtract" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
				</port>
				<port id="1" precision="FP32" />
			</input>
			<output>
				<port id="2" precision="FP32" names="heads//distance/Sub_output_0">
					<dim>-1</dim>
					<dim>125</dim>
				</port>
			</output>
		</layer>
		<layer id="1303" name="heads//distance/Mul_3" type="Multiply" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="heads//distance/Mul_3_output_0">
					<dim>-1</dim>
					<dim>125</dim>
				</port>
			</output>
		</layer>
		<layer id="1304" name="Constant_56615" type="Const" version="opset1">
			<data element_type="i64" shape="" offset="16" size="8" />
			<output>
				<port id="0" precision="I64" />
			</output>
		</layer>
		<layer id="1305" name="heads//distance/Gather_1" type="Gather" version="opset8">
			<data batch_dims="0" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
					<dim>1</dim>
				</port>
				<port id="1" precision="I64" />
				<port id="2" precision="I64" />
			</input>
			<output>
				<port id="3" precision="FP32" names="heads//distance/Gather_1_output_0">
					<dim>-1</dim>
					<dim>125</dim>
				</port>
			</output>
		</layer>
		<layer id="1306" name="heads//distance/Cast_2" type="Convert" version="opset1">
			<data destination_type="f32" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="FP32" names="heads//distance/Cast_2_output_0">
					<dim>-1</dim>
					<dim>125</dim>
				</port>
			</output>
		</layer>
		<layer id="1307" name="heads//distance/Constant_8" type="Const" version="opset1">
			<data element_type="f32" shape="" offset="680024" size="4" />
			<output>
				<port id="0" precision="FP32" names="heads//distance/Constant_8_output_0" />
			</output>
		</layer>
		<layer id="1308" name="heads//distance/Mul_4" type="Multiply" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
				</port>
				<port id="1" precision="FP32" />
			</input>
			<output>
				<port id="2" precision="FP32" names="heads//distance/Mul_4_output_0">
					<dim>-1</dim>
					<dim>125</dim>
				</port>
			</output>
		</layer>
		<layer id="1309" name="heads//distance/Add_4" type="Add" version="opset1">
			<data auto_broadcast="numpy" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
				</port>
				<port id="1" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="heads//distance/Add_4_output_0">
					<dim>-1</dim>
					<dim>125</dim>
				</port>
			</output>
		</layer>
		<layer id="1310" name="distance_km" type="SoftPlus" version="opset4">
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="FP32" names="distance_km">
					<dim>-1</dim>
					<dim>125</dim>
				</port>
			</output>
		</layer>
		<layer id="1311" name="Constant_56565" type="Const" version="opset1">
			<data element_type="i64" shape="" offset="0" size="8" />
			<output>
				<port id="0" precision="I64" />
			</output>
		</layer>
		<layer id="1312" name="heads//Gather_2" type="Gather" version="opset8">
			<data batch_dims="0" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>1</dim>
					<dim>1500</dim>
				</port>
				<port id="1" precision="I64" />
				<port id="2" precision="I64" />
			</input>
			<output>
				<port id="3" precision="FP32" names="heads//Gather_2_output_0">
					<dim>-1</dim>
					<dim>1500</dim>
				</port>
			</output>
		</layer>
		<layer id="1313" name="polarity_up" type="Sigmoid" version="opset1">
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>1500</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="FP32" names="polarity_up">
					<dim>-1</dim>
					<dim>1500</dim>
				</port>
			</output>
		</layer>
		<layer id="1314" name="Constant_56549" type="Const" version="opset1">
			<data element_type="i64" shape="4" offset="680032" size="32" />
			<output>
				<port id="0" precision="I64">
					<dim>4</dim>
				</port>
			</output>
		</layer>
		<layer id="1315" name="heads//Transpose_7" type="Transpose" version="opset1">
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>2</dim>
					<dim>4</dim>
					<dim>1500</dim>
				</port>
				<port id="1" precision="I64">
					<dim>4</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="heads//Transpose_7_output_0">
					<dim>-1</dim>
					<dim>2</dim>
					<dim>1500</dim>
					<dim>4</dim>
				</port>
			</output>
		</layer>
		<layer id="1316" name="heads//Shape_3" type="ShapeOf" version="opset3">
			<data output_type="i64" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>2</dim>
					<dim>1500</dim>
					<dim>4</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64" names="heads//Shape_3_output_0">
					<dim>4</dim>
				</port>
			</output>
		</layer>
		<layer id="1317" name="heads//Constant_45" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="24" size="8" />
			<output>
				<port id="0" precision="I64" names="heads//Constant_45_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="1318" name="heads//Constant_46" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="16" size="8" />
			<output>
				<port id="0" precision="I64" names="heads//Constant_46_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="1319" name="Constant_56555" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="0" size="8" />
			<output>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="1320" name="ShapeOf_56556" type="ShapeOf" version="opset3">
			<data output_type="i64" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="1321" name="Broadcast_56557" type="Broadcast" version="opset3">
			<data mode="numpy" />
			<input>
				<port id="0" precision="I64">
					<dim>1</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="1322" name="heads//Constant_44" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="24" size="8" />
			<output>
				<port id="0" precision="I64" names="heads//Constant_44_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="1323" name="heads//Slice_6" type="Slice" version="opset8">
			<input>
				<port id="0" precision="I64">
					<dim>4</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
				<port id="2" precision="I64">
					<dim>1</dim>
				</port>
				<port id="3" precision="I64">
					<dim>1</dim>
				</port>
				<port id="4" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="5" precision="I64" names="heads//Slice_6_output_0">
					<dim>2</dim>
				</port>
			</output>
		</layer>
		<layer id="1324" name="heads//Constant_47" type="Const" version="opset1">
			<data element_type="i64" shape="1" offset="32" size="8" />
			<output>
				<port id="0" precision="I64" names="heads//Constant_47_output_0">
					<dim>1</dim>
				</port>
			</output>
		</layer>
		<layer id="1325" name="heads//Concat_3" type="Concat" version="opset1">
			<data axis="0" />
			<input>
				<port id="0" precision="I64">
					<dim>2</dim>
				</port>
				<port id="1" precision="I64">
					<dim>1</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="I64" names="heads//Concat_3_output_0">
					<dim>3</dim>
				</port>
			</output>
		</layer>
		<layer id="1326" name="heads//Reshape_13" type="Reshape" version="opset1">
			<data special_zero="true" />
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>2</dim>
					<dim>1500</dim>
					<dim>4</dim>
				</port>
				<port id="1" precision="I64">
					<dim>3</dim>
				</port>
			</input>
			<output>
				<port id="2" precision="FP32" names="heads//Reshape_13_output_0">
					<dim>-1</dim>
					<dim>2</dim>
					<dim>-1</dim>
				</port>
			</output>
		</layer>
		<layer id="1327" name="phase_probability" type="Sigmoid" version="opset1">
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>2</dim>
					<dim>-1</dim>
				</port>
			</input>
			<output>
				<port id="1" precision="FP32" names="phase_probability">
					<dim>-1</dim>
					<dim>2</dim>
					<dim>-1</dim>
				</port>
			</output>
		</layer>
		<layer id="1328" name="phase_probability/sink_port_0" type="Result" version="opset1" output_names="phase_probability">
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>2</dim>
					<dim>-1</dim>
				</port>
			</input>
		</layer>
		<layer id="1329" name="polarity_up/sink_port_0" type="Result" version="opset1" output_names="polarity_up">
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>1500</dim>
				</port>
			</input>
		</layer>
		<layer id="1330" name="distance_km/sink_port_0" type="Result" version="opset1" output_names="distance_km">
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>125</dim>
				</port>
			</input>
		</layer>
		<layer id="1331" name="back_azimuth_deg/sink_port_0" type="Result" version="opset1" output_names="back_azimuth_deg">
			<input>
				<port id="0" precision="FP32">
					<dim>-1</dim>
					<dim>375</dim>
				</port>
			</input>
		</layer>
	</layers>
	<edges>
		<edge from-layer="0" from-port="0" to-layer="10" to-port="0" />
		<edge from-layer="0" from-port="0" to-layer="5" to-port="0" />
		<edge from-layer="1" from-port="0" to-layer="5" to-port="1" />
		<edge from-layer="2" from-port="0" to-layer="5" to-port="2" />
		<edge from-layer="3" from-port="0" to-layer="5" to-port="3" />
		<edge from-layer="4" from-port="0" to-layer="5" to-port="4" />
		<edge from-layer="5" from-port="5" to-layer="11" to-port="0" />
		<edge from-layer="6" from-port="0" to-layer="10" to-port="1" />
		<edge from-layer="7" from-port="0" to-layer="10" to-port="2" />
		<edge from-layer="8" from-port="0" to-layer="10" to-port="3" />
		<edge from-layer="9" from-port="0" to-layer="10" to-port="4" />
		<edge from-layer="10" from-port="5" to-layer="11" to-port="1" />
		<edge from-layer="11" from-port="2" to-layer="27" to-port="0" />
		<edge from-layer="11" from-port="2" to-layer="16" to-port="0" />
		<edge from-layer="12" from-port="0" to-layer="26" to-port="0" />
		<edge from-layer="13" from-port="0" to-layer="25" to-port="0" />
		<edge from-layer="14" from-port="0" to-layer="24" to-port="0" />
		<edge from-layer="15" from-port="0" to-layer="16" to-port="1" />
		<edge from-layer="16" from-port="2" to-layer="17" to-port="0" />
		<edge from-layer="17" from-port="1" to-layer="19" to-port="0" />
		<edge from-layer="18" from-port="0" to-layer="19" to-port="1" />
		<edge from-layer="19" from-port="2" to-layer="21" to-port="0" />
		<edge from-layer="20" from-port="0" to-layer="21" to-port="1" />
		<edge from-layer="21" from-port="2" to-layer="23" to-port="0" />
		<edge from-layer="22" from-port="0" to-layer="23" to-port="1" />
		<edge from-layer="23" from-port="2" to-layer="24" to-port="1" />
		<edge from-layer="24" from-port="2" to-layer="25" to-port="1" />
		<edge from-layer="25" from-port="2" to-layer="26" to-port="1" />
		<edge from-layer="26" from-port="2" to-layer="27" to-port="1" />
		<edge from-layer="27" from-port="2" to-layer="48" to-port="0" />
		<edge from-layer="28" from-port="0" to-layer="32" to-port="0" />
		<edge from-layer="29" from-port="0" to-layer="31" to-port="0" />
		<edge from-layer="30" from-port="0" to-layer="31" to-port="1" />
		<edge from-layer="31" from-port="2" to-layer="32" to-port="1" />
		<edge from-layer="32" from-port="2" to-layer="34" to-port="0" />
		<edge from-layer="33" from-port="0" to-layer="34" to-port="1" />
		<edge from-layer="34" from-port="2" to-layer="39" to-port="0" />
		<edge from-layer="35" from-port="0" to-layer="39" to-port="1" />
		<edge from-layer="36" from-port="0" to-layer="39" to-port="2" />
		<edge from-layer="37" from-port="0" to-layer="39" to-port="3" />
		<edge from-layer="38" from-port="0" to-layer="39" to-port="4" />
		<edge from-layer="39" from-port="5" to-layer="41" to-port="0" />
		<edge from-layer="40" from-port="0" to-layer="41" to-port="1" />
		<edge from-layer="41" from-port="2" to-layer="43" to-port="0" />
		<edge from-layer="42" from-port="0" to-layer="43" to-port="1" />
		<edge from-layer="43" from-port="2" to-layer="44" to-port="0" />
		<edge from-layer="44" from-port="1" to-layer="46" to-port="0" />
		<edge from-layer="45" from-port="0" to-layer="46" to-port="1" />
		<edge from-layer="46" from-port="2" to-layer="48" to-port="1" />
		<edge from-layer="46" from-port="3" to-layer="48" to-port="2" />
		<edge from-layer="47" from-port="0" to-layer="48" to-port="3" />
		<edge from-layer="48" from-port="4" to-layer="49" to-port="0" />
		<edge from-layer="48" from-port="4" to-layer="58" to-port="0" />
		<edge from-layer="49" from-port="1" to-layer="53" to-port="0" />
		<edge from-layer="50" from-port="0" to-layer="53" to-port="1" />
		<edge from-layer="51" from-port="0" to-layer="53" to-port="2" />
		<edge from-layer="52" from-port="0" to-layer="53" to-port="3" />
		<edge from-layer="53" from-port="4" to-layer="55" to-port="0" />
		<edge from-layer="54" from-port="0" to-layer="55" to-port="1" />
		<edge from-layer="55" from-port="2" to-layer="57" to-port="0" />
		<edge from-layer="56" from-port="0" to-layer="57" to-port="1" />
		<edge from-layer="57" from-port="2" to-layer="58" to-port="1" />
		<edge from-layer="58" from-port="2" to-layer="60" to-port="0" />
		<edge from-layer="59" from-port="0" to-layer="60" to-port="1" />
		<edge from-layer="60" from-port="2" to-layer="62" to-port="0" />
		<edge from-layer="61" from-port="0" to-layer="62" to-port="1" />
		<edge from-layer="62" from-port="2" to-layer="64" to-port="0" />
		<edge from-layer="63" from-port="0" to-layer="64" to-port="1" />
		<edge from-layer="64" from-port="2" to-layer="67" to-port="0" />
		<edge from-layer="65" from-port="0" to-layer="67" to-port="1" />
		<edge from-layer="66" from-port="0" to-layer="67" to-port="2" />
		<edge from-layer="67" from-port="3" to-layer="135" to-port="0" />
		<edge from-layer="67" from-port="5" to-layer="154" to-port="0" />
		<edge from-layer="67" from-port="5" to-layer="90" to-port="1" />
		<edge from-layer="67" from-port="5" to-layer="90" to-port="0" />
		<edge from-layer="67" from-port="4" to-layer="73" to-port="1" />
		<edge from-layer="67" from-port="4" to-layer="73" to-port="0" />
		<edge from-layer="67" from-port="3" to-layer="68" to-port="0" />
		<edge from-layer="67" from-port="3" to-layer="68" to-port="1" />
		<edge from-layer="68" from-port="2" to-layer="70" to-port="0" />
		<edge from-layer="69" from-port="0" to-layer="70" to-port="1" />
		<edge from-layer="70" from-port="2" to-layer="72" to-port="0" />
		<edge from-layer="71" from-port="0" to-layer="72" to-port="1" />
		<edge from-layer="72" from-port="2" to-layer="78" to-port="0" />
		<edge from-layer="73" from-port="2" to-layer="75" to-port="0" />
		<edge from-layer="74" from-port="0" to-layer="75" to-port="1" />
		<edge from-layer="75" from-port="2" to-layer="77" to-port="0" />
		<edge from-layer="76" from-port="0" to-layer="77" to-port="1" />
		<edge from-layer="77" from-port="2" to-layer="78" to-port="1" />
		<edge from-layer="78" from-port="2" to-layer="81" to-port="0" />
		<edge from-layer="78" from-port="2" to-layer="87" to-port="0" />
		<edge from-layer="78" from-port="2" to-layer="84" to-port="0" />
		<edge from-layer="79" from-port="0" to-layer="81" to-port="1" />
		<edge from-layer="80" from-port="0" to-layer="81" to-port="2" />
		<edge from-layer="81" from-port="3" to-layer="89" to-port="0" />
		<edge from-layer="81" from-port="3" to-layer="254" to-port="0" />
		<edge from-layer="82" from-port="0" to-layer="84" to-port="1" />
		<edge from-layer="83" from-port="0" to-layer="84" to-port="2" />
		<edge from-layer="84" from-port="3" to-layer="88" to-port="0" />
		<edge from-layer="85" from-port="0" to-layer="87" to-port="1" />
		<edge from-layer="86" from-port="0" to-layer="87" to-port="2" />
		<edge from-layer="87" from-port="3" to-layer="88" to-port="1" />
		<edge from-layer="88" from-port="2" to-layer="89" to-port="1" />
		<edge from-layer="88" from-port="2" to-layer="255" to-port="0" />
		<edge from-layer="89" from-port="2" to-layer="93" to-port="0" />
		<edge from-layer="90" from-port="2" to-layer="92" to-port="0" />
		<edge from-layer="91" from-port="0" to-layer="92" to-port="1" />
		<edge from-layer="92" from-port="2" to-layer="93" to-port="1" />
		<edge from-layer="93" from-port="2" to-layer="95" to-port="0" />
		<edge from-layer="94" from-port="0" to-layer="95" to-port="1" />
		<edge from-layer="95" from-port="2" to-layer="116" to-port="0" />
		<edge from-layer="96" from-port="0" to-layer="100" to-port="0" />
		<edge from-layer="97" from-port="0" to-layer="99" to-port="0" />
		<edge from-layer="98" from-port="0" to-layer="99" to-port="1" />
		<edge from-layer="99" from-port="2" to-layer="100" to-port="1" />
		<edge from-layer="100" from-port="2" to-layer="102" to-port="0" />
		<edge from-layer="101" from-port="0" to-layer="102" to-port="1" />
		<edge from-layer="102" from-port="2" to-layer="107" to-port="0" />
		<edge from-layer="103" from-port="0" to-layer="107" to-port="1" />
		<edge from-layer="104" from-port="0" to-layer="107" to-port="2" />
		<edge from-layer="105" from-port="0" to-layer="107" to-port="3" />
		<edge from-layer="106" from-port="0" to-layer="107" to-port="4" />
		<edge from-layer="107" from-port="5" to-layer="109" to-port="0" />
		<edge from-layer="108" from-port="0" to-layer="109" to-port="1" />
		<edge from-layer="109" from-port="2" to-layer="111" to-port="0" />
		<edge from-layer="110" from-port="0" to-layer="111" to-port="1" />
		<edge from-layer="111" from-port="2" to-layer="112" to-port="0" />
		<edge from-layer="112" from-port="1" to-layer="114" to-port="0" />
		<edge from-layer="113" from-port="0" to-layer="114" to-port="1" />
		<edge from-layer="114" from-port="2" to-layer="116" to-port="1" />
		<edge from-layer="114" from-port="3" to-layer="116" to-port="2" />
		<edge from-layer="115" from-port="0" to-layer="116" to-port="3" />
		<edge from-layer="116" from-port="4" to-layer="118" to-port="0" />
		<edge from-layer="117" from-port="0" to-layer="118" to-port="1" />
		<edge from-layer="118" from-port="2" to-layer="120" to-port="0" />
		<edge from-layer="119" from-port="0" to-layer="120" to-port="1" />
		<edge from-layer="120" from-port="2" to-layer="122" to-port="0" />
		<edge from-layer="121" from-port="0" to-layer="122" to-port="1" />
		<edge from-layer="122" from-port="2" to-layer="124" to-port="0" />
		<edge from-layer="123" from-port="0" to-layer="124" to-port="1" />
		<edge from-layer="124" from-port="2" to-layer="126" to-port="0" />
		<edge from-layer="125" from-port="0" to-layer="126" to-port="1" />
		<edge from-layer="126" from-port="2" to-layer="127" to-port="0" />
		<edge from-layer="126" from-port="2" to-layer="253" to-port="0" />
		<edge from-layer="127" from-port="1" to-layer="129" to-port="0" />
		<edge from-layer="127" from-port="1" to-layer="266" to-port="0" />
		<edge from-layer="128" from-port="0" to-layer="129" to-port="1" />
		<edge from-layer="129" from-port="2" to-layer="153" to-port="0" />
		<edge from-layer="129" from-port="2" to-layer="134" to-port="0" />
		<edge from-layer="130" from-port="0" to-layer="134" to-port="1" />
		<edge from-layer="131" from-port="0" to-layer="134" to-port="2" />
		<edge from-layer="132" from-port="0" to-layer="134" to-port="3" />
		<edge from-layer="133" from-port="0" to-layer="134" to-port="4" />
		<edge from-layer="134" from-port="5" to-layer="135" to-port="1" />
		<edge from-layer="135" from-port="2" to-layer="228" to-port="0" />
		<edge from-layer="135" from-port="2" to-layer="211" to-port="0" />
		<edge from-layer="135" from-port="2" to-layer="140" to-port="0" />
		<edge from-layer="135" from-port="2" to-layer="145" to-port="0" />
		<edge from-layer="136" from-port="0" to-layer="140" to-port="1" />
		<edge from-layer="137" from-port="0" to-layer="140" to-port="2" />
		<edge from-layer="138" from-port="0" to-layer="140" to-port="3" />
		<edge from-layer="139" from-port="0" to-layer="140" to-port="4" />
		<edge from-layer="140" from-port="5" to-layer="146" to-port="0" />
		<edge from-layer="141" from-port="0" to-layer="145" to-port="1" />
		<edge from-layer="142" from-port="0" to-layer="145" to-port="2" />
		<edge from-layer="143" from-port="0" to-layer="145" to-port="3" />
		<edge from-layer="144" from-port="0" to-layer="145" to-port="4" />
		<edge from-layer="145" from-port="5" to-layer="146" to-port="1" />
		<edge from-layer="146" from-port="2" to-layer="148" to-port="0" />
		<edge from-layer="147" from-port="0" to-layer="148" to-port="1" />
		<edge from-layer="148" from-port="2" to-layer="166" to-port="0" />
		<edge from-layer="149" from-port="0" to-layer="153" to-port="1" />
		<edge from-layer="150" from-port="0" to-layer="153" to-port="2" />
		<edge from-layer="151" from-port="0" to-layer="153" to-port="3" />
		<edge from-layer="152" from-port="0" to-layer="153" to-port="4" />
		<edge from-layer="153" from-port="5" to-layer="154" to-port="1" />
		<edge from-layer="154" from-port="2" to-layer="159" to-port="0" />
		<edge from-layer="154" from-port="2" to-layer="231" to-port="0" />
		<edge from-layer="154" from-port="2" to-layer="248" to-port="0" />
		<edge from-layer="154" from-port="2" to-layer="164" to-port="0" />
		<edge from-layer="155" from-port="0" to-layer="159" to-port="1" />
		<edge from-layer="156" from-port="0" to-layer="159" to-port="2" />
		<edge from-layer="157" from-port="0" to-layer="159" to-port="3" />
		<edge from-layer="158" from-port="0" to-layer="159" to-port="4" />
		<edge from-layer="159" from-port="5" to-layer="165" to-port="0" />
		<edge from-layer="160" from-port="0" to-layer="164" to-port="1" />
		<edge from-layer="161" from-port="0" to-layer="164" to-port="2" />
		<edge from-layer="162" from-port="0" to-layer="164" to-port="3" />
		<edge from-layer="163" from-port="0" to-layer="164" to-port="4" />
		<edge from-layer="164" from-port="5" to-layer="165" to-port="1" />
		<edge from-layer="165" from-port="2" to-layer="166" to-port="1" />
		<edge from-layer="166" from-port="2" to-layer="184" to-port="0" />
		<edge from-layer="166" from-port="2" to-layer="167" to-port="0" />
		<edge from-layer="167" from-port="1" to-layer="174" to-port="0" />
		<edge from-layer="167" from-port="1" to-layer="182" to-port="0" />
		<edge from-layer="168" from-port="0" to-layer="174" to-port="1" />
		<edge from-layer="168" from-port="0" to-layer="171" to-port="0" />
		<edge from-layer="169" from-port="0" to-layer="174" to-port="2" />
		<edge from-layer="170" from-port="0" to-layer="172" to-port="0" />
		<edge from-layer="171" from-port="1" to-layer="172" to-port="1" />
		<edge from-layer="172" from-port="2" to-layer="174" to-port="3" />
		<edge from-layer="173" from-port="0" to-layer="174" to-port="4" />
		<edge from-layer="174" from-port="5" to-layer="183" to-port="0" />
		<edge from-layer="175" from-port="0" to-layer="183" to-port="1" />
		<edge from-layer="176" from-port="0" to-layer="182" to-port="1" />
		<edge from-layer="176" from-port="0" to-layer="179" to-port="0" />
		<edge from-layer="177" from-port="0" to-layer="182" to-port="2" />
		<edge from-layer="178" from-port="0" to-layer="180" to-port="0" />
		<edge from-layer="179" from-port="1" to-layer="180" to-port="1" />
		<edge from-layer="180" from-port="2" to-layer="182" to-port="3" />
		<edge from-layer="181" from-port="0" to-layer="182" to-port="4" />
		<edge from-layer="182" from-port="5" to-layer="183" to-port="2" />
		<edge from-layer="183" from-port="3" to-layer="184" to-port="1" />
		<edge from-layer="184" from-port="2" to-layer="185" to-port="0" />
		<edge from-layer="185" from-port="1" to-layer="186" to-port="0" />
		<edge from-layer="185" from-port="1" to-layer="210" to-port="0" />
		<edge from-layer="186" from-port="1" to-layer="208" to-port="0" />
		<edge from-layer="186" from-port="1" to-layer="197" to-port="0" />
		<edge from-layer="187" from-port="0" to-layer="194" to-port="0" />
		<edge from-layer="187" from-port="0" to-layer="197" to-port="1" />
		<edge from-layer="188" from-port="0" to-layer="190" to-port="0" />
		<edge from-layer="189" from-port="0" to-layer="190" to-port="1" />
		<edge from-layer="190" from-port="2" to-layer="200" to-port="0" />
		<edge from-layer="190" from-port="2" to-layer="192" to-port="0" />
		<edge from-layer="191" from-port="0" to-layer="192" to-port="1" />
		<edge from-layer="192" from-port="2" to-layer="197" to-port="2" />
		<edge from-layer="193" from-port="0" to-layer="195" to-port="0" />
		<edge from-layer="194" from-port="1" to-layer="195" to-port="1" />
		<edge from-layer="195" from-port="2" to-layer="197" to-port="3" />
		<edge from-layer="196" from-port="0" to-layer="197" to-port="4" />
		<edge from-layer="197" from-port="5" to-layer="209" to-port="0" />
		<edge from-layer="198" from-port="0" to-layer="209" to-port="1" />
		<edge from-layer="199" from-port="0" to-layer="200" to-port="1" />
		<edge from-layer="200" from-port="2" to-layer="202" to-port="0" />
		<edge from-layer="201" from-port="0" to-layer="202" to-port="1" />
		<edge from-layer="202" from-port="2" to-layer="205" to-port="0" />
		<edge from-layer="202" from-port="2" to-layer="208" to-port="1" />
		<edge from-layer="203" from-port="0" to-layer="208" to-port="2" />
		<edge from-layer="204" from-port="0" to-layer="206" to-port="0" />
		<edge from-layer="205" from-port="1" to-layer="206" to-port="1" />
		<edge from-layer="206" from-port="2" to-layer="208" to-port="3" />
		<edge from-layer="207" from-port="0" to-layer="208" to-port="4" />
		<edge from-layer="208" from-port="5" to-layer="209" to-port="2" />
		<edge from-layer="209" from-port="3" to-layer="210" to-port="1" />
		<edge from-layer="210" from-port="2" to-layer="1175" to-port="0" />
		<edge from-layer="211" from-port="1" to-layer="218" to-port="0" />
		<edge from-layer="211" from-port="1" to-layer="226" to-port="0" />
		<edge from-layer="212" from-port="0" to-layer="215" to-port="0" />
		<edge from-layer="212" from-port="0" to-layer="218" to-port="1" />
		<edge from-layer="213" from-port="0" to-layer="218" to-port="2" />
		<edge from-layer="214" from-port="0" to-layer="216" to-port="0" />
		<edge from-layer="215" from-port="1" to-layer="216" to-port="1" />
		<edge from-layer="216" from-port="2" to-layer="218" to-port="3" />
		<edge from-layer="217" from-port="0" to-layer="218" to-port="4" />
		<edge from-layer="218" from-port="5" to-layer="227" to-port="0" />
		<edge from-layer="219" from-port="0" to-layer="227" to-port="1" />
		<edge from-layer="220" from-port="0" to-layer="223" to-port="0" />
		<edge from-layer="220" from-port="0" to-layer="226" to-port="1" />
		<edge from-layer="221" from-port="0" to-layer="226" to-port="2" />
		<edge from-layer="222" from-port="0" to-layer="224" to-port="0" />
		<edge from-layer="223" from-port="1" to-layer="224" to-port="1" />
		<edge from-layer="224" from-port="2" to-layer="226" to-port="3" />
		<edge from-layer="225" from-port="0" to-layer="226" to-port="4" />
		<edge from-layer="226" from-port="5" to-layer="227" to-port="2" />
		<edge from-layer="227" from-port="3" to-layer="228" to-port="1" />
		<edge from-layer="228" from-port="2" to-layer="230" to-port="0" />
		<edge from-layer="229" from-port="0" to-layer="230" to-port="1" />
		<edge from-layer="230" from-port="2" to-layer="277" to-port="0" />
		<edge from-layer="231" from-port="1" to-layer="238" to-port="0" />
		<edge from-layer="231" from-port="1" to-layer="246" to-port="0" />
		<edge from-layer="232" from-port="0" to-layer="238" to-port="1" />
		<edge from-layer="232" from-port="0" to-layer="235" to-port="0" />
		<edge from-layer="233" from-port="0" to-layer="238" to-port="2" />
		<edge from-layer="234" from-port="0" to-layer="236" to-port="0" />
		<edge from-layer="235" from-port="1" to-layer="236" to-port="1" />
		<edge from-layer="236" from-port="2" to-layer="238" to-port="3" />
		<edge from-layer="237" from-port="0" to-layer="238" to-port="4" />
		<edge from-layer="238" from-port="5" to-layer="247" to-port="0" />
		<edge from-layer="239" from-port="0" to-layer="247" to-port="1" />
		<edge from-layer="240" from-port="0" to-layer="246" to-port="1" />
		<edge from-layer="240" from-port="0" to-layer="243" to-port="0" />
		<edge from-layer="241" from-port="0" to-layer="246" to-port="2" />
		<edge from-layer="242" from-port="0" to-layer="244" to-port="0" />
		<edge from-layer="243" from-port="1" to-layer="244" to-port="1" />
		<edge from-layer="244" from-port="2" to-layer="246" to-port="3" />
		<edge from-layer="245" from-port="0" to-layer="246" to-port="4" />
		<edge from-layer="246" from-port="5" to-layer="247" to-port="2" />
		<edge from-layer="247" from-port="3" to-layer="248" to-port="1" />
		<edge from-layer="248" from-port="2" to-layer="277" to-port="1" />
		<edge from-layer="249" from-port="0" to-layer="253" to-port="1" />
		<edge from-layer="250" from-port="0" to-layer="253" to-port="2" />
		<edge from-layer="251" from-port="0" to-layer="253" to-port="3" />
		<edge from-layer="252" from-port="0" to-layer="253" to-port="4" />
		<edge from-layer="253" from-port="5" to-layer="255" to-port="1" />
		<edge from-layer="253" from-port="5" to-layer="254" to-port="1" />
		<edge from-layer="254" from-port="2" to-layer="256" to-port="0" />
		<edge from-layer="255" from-port="2" to-layer="256" to-port="1" />
		<edge from-layer="256" from-port="2" to-layer="258" to-port="0" />
		<edge from-layer="257" from-port="0" to-layer="258" to-port="1" />
		<edge from-layer="258" from-port="2" to-layer="259" to-port="0" />
		<edge from-layer="259" from-port="1" to-layer="261" to-port="0" />
		<edge from-layer="260" from-port="0" to-layer="261" to-port="1" />
		<edge from-layer="261" from-port="2" to-layer="277" to-port="2" />
		<edge from-layer="262" from-port="0" to-layer="266" to-port="1" />
		<edge from-layer="263" from-port="0" to-layer="266" to-port="2" />
		<edge from-layer="264" from-port="0" to-layer="266" to-port="3" />
		<edge from-layer="265" from-port="0" to-layer="266" to-port="4" />
		<edge from-layer="266" from-port="5" to-layer="269" to-port="0" />
		<edge from-layer="266" from-port="5" to-layer="268" to-port="0" />
		<edge from-layer="267" from-port="0" to-layer="268" to-port="1" />
		<edge from-layer="268" from-port="2" to-layer="269" to-port="1" />
		<edge from-layer="269" from-port="2" to-layer="271" to-port="0" />
		<edge from-layer="270" from-port="0" to-layer="271" to-port="1" />
		<edge from-layer="271" from-port="2" to-layer="272" to-port="0" />
		<edge from-layer="272" from-port="1" to-layer="274" to-port="0" />
		<edge from-layer="273" from-port="0" to-layer="274" to-port="1" />
		<edge from-layer="274" from-port="2" to-layer="276" to-port="0" />
		<edge from-layer="275" from-port="0" to-layer="276" to-port="1" />
		<edge from-layer="276" from-port="2" to-layer="277" to-port="3" />
		<edge from-layer="277" from-port="4" to-layer="282" to-port="0" />
		<edge from-layer="278" from-port="0" to-layer="282" to-port="1" />
		<edge from-layer="279" from-port="0" to-layer="282" to-port="2" />
		<edge from-layer="280" from-port="0" to-layer="282" to-port="3" />
		<edge from-layer="281" from-port="0" to-layer="282" to-port="4" />
		<edge from-layer="282" from-port="5" to-layer="287" to-port="0" />
		<edge from-layer="283" from-port="0" to-layer="284" to-port="0" />
		<edge from-layer="284" from-port="1" to-layer="286" to-port="0" />
		<edge from-layer="285" from-port="0" to-layer="286" to-port="1" />
		<edge from-layer="286" from-port="2" to-layer="287" to-port="1" />
		<edge from-layer="287" from-port="2" to-layer="291" to-port="0" />
		<edge from-layer="287" from-port="2" to-layer="298" to-port="0" />
		<edge from-layer="288" from-port="0" to-layer="290" to-port="0" />
		<edge from-layer="288" from-port="0" to-layer="297" to-port="0" />
		<edge from-layer="289" from-port="0" to-layer="295" to-port="0" />
		<edge from-layer="289" from-port="0" to-layer="296" to-port="0" />
		<edge from-layer="290" from-port="1" to-layer="296" to-port="1" />
		<edge from-layer="291" from-port="1" to-layer="292" to-port="0" />
		<edge from-layer="292" from-port="1" to-layer="294" to-port="0" />
		<edge from-layer="293" from-port="0" to-layer="294" to-port="1" />
		<edge from-layer="294" from-port="2" to-layer="295" to-port="1" />
		<edge from-layer="295" from-port="2" to-layer="296" to-port="2" />
		<edge from-layer="296" from-port="3" to-layer="297" to-port="1" />
		<edge from-layer="297" from-port="2" to-layer="298" to-port="1" />
		<edge from-layer="298" from-port="2" to-layer="300" to-port="0" />
		<edge from-layer="298" from-port="2" to-layer="304" to-port="0" />
		<edge from-layer="299" from-port="0" to-layer="300" to-port="1" />
		<edge from-layer="300" from-port="2" to-layer="301" to-port="0" />
		<edge from-layer="301" from-port="1" to-layer="303" to-port="0" />
		<edge from-layer="302" from-port="0" to-layer="303" to-port="1" />
		<edge from-layer="303" from-port="2" to-layer="304" to-port="1" />
		<edge from-layer="304" from-port="2" to-layer="306" to-port="0" />
		<edge from-layer="305" from-port="0" to-layer="306" to-port="1" />
		<edge from-layer="306" from-port="2" to-layer="311" to-port="0" />
		<edge from-layer="307" from-port="0" to-layer="311" to-port="1" />
		<edge from-layer="308" from-port="0" to-layer="311" to-port="2" />
		<edge from-layer="309" from-port="0" to-layer="311" to-port="3" />
		<edge from-layer="310" from-port="0" to-layer="311" to-port="4" />
		<edge from-layer="311" from-port="5" to-layer="316" to-port="0" />
		<edge from-layer="312" from-port="0" to-layer="313" to-port="0" />
		<edge from-layer="313" from-port="1" to-layer="315" to-port="0" />
		<edge from-layer="314" from-port="0" to-layer="315" to-port="1" />
		<edge from-layer="315" from-port="2" to-layer="316" to-port="1" />
		<edge from-layer="316" from-port="2" to-layer="320" to-port="0" />
		<edge from-layer="316" from-port="2" to-layer="327" to-port="0" />
		<edge from-layer="317" from-port="0" to-layer="326" to-port="0" />
		<edge from-layer="317" from-port="0" to-layer="319" to-port="0" />
		<edge from-layer="318" from-port="0" to-layer="324" to-port="0" />
		<edge from-layer="318" from-port="0" to-layer="325" to-port="0" />
		<edge from-layer="319" from-port="1" to-layer="325" to-port="1" />
		<edge from-layer="320" from-port="1" to-layer="321" to-port="0" />
		<edge from-layer="321" from-port="1" to-layer="323" to-port="0" />
		<edge from-layer="322" from-port="0" to-layer="323" to-port="1" />
		<edge from-layer="323" from-port="2" to-layer="324" to-port="1" />
		<edge from-layer="324" from-port="2" to-layer="325" to-port="2" />
		<edge from-layer="325" from-port="3" to-layer="326" to-port="1" />
		<edge from-layer="326" from-port="2" to-layer="327" to-port="1" />
		<edge from-layer="327" from-port="2" to-layer="336" to-port="0" />
		<edge from-layer="327" from-port="2" to-layer="329" to-port="0" />
		<edge from-layer="328" from-port="0" to-layer="329" to-port="1" />
		<edge from-layer="329" from-port="2" to-layer="331" to-port="0" />
		<edge from-layer="330" from-port="0" to-layer="331" to-port="1" />
		<edge from-layer="331" from-port="2" to-layer="1121" to-port="0" />
		<edge from-layer="332" from-port="0" to-layer="336" to-port="1" />
		<edge from-layer="333" from-port="0" to-layer="336" to-port="2" />
		<edge from-layer="334" from-port="0" to-layer="336" to-port="3" />
		<edge from-layer="335" from-port="0" to-layer="336" to-port="4" />
		<edge from-layer="336" from-port="5" to-layer="341" to-port="0" />
		<edge from-layer="337" from-port="0" to-layer="338" to-port="0" />
		<edge from-layer="338" from-port="1" to-layer="340" to-port="0" />
		<edge from-layer="339" from-port="0" to-layer="340" to-port="1" />
		<edge from-layer="340" from-port="2" to-layer="341" to-port="1" />
		<edge from-layer="341" from-port="2" to-layer="345" to-port="0" />
		<edge from-layer="341" from-port="2" to-layer="352" to-port="0" />
		<edge from-layer="342" from-port="0" to-layer="344" to-port="0" />
		<edge from-layer="342" from-port="0" to-layer="351" to-port="0" />
		<edge from-layer="343" from-port="0" to-layer="349" to-port="0" />
		<edge from-layer="343" from-port="0" to-layer="350" to-port="0" />
		<edge from-layer="344" from-port="1" to-layer="350" to-port="1" />
		<edge from-layer="345" from-port="1" to-layer="346" to-port="0" />
		<edge from-layer="346" from-port="1" to-layer="348" to-port="0" />
		<edge from-layer="347" from-port="0" to-layer="348" to-port="1" />
		<edge from-layer="348" from-port="2" to-layer="349" to-port="1" />
		<edge from-layer="349" from-port="2" to-layer="350" to-port="2" />
		<edge from-layer="350" from-port="3" to-layer="351" to-port="1" />
		<edge from-layer="351" from-port="2" to-layer="352" to-port="1" />
		<edge from-layer="352" from-port="2" to-layer="358" to-port="0" />
		<edge from-layer="352" from-port="2" to-layer="354" to-port="0" />
		<edge from-layer="353" from-port="0" to-layer="354" to-port="1" />
		<edge from-layer="354" from-port="2" to-layer="355" to-port="0" />
		<edge from-layer="355" from-port="1" to-layer="357" to-port="0" />
		<edge from-layer="356" from-port="0" to-layer="357" to-port="1" />
		<edge from-layer="357" from-port="2" to-layer="358" to-port="1" />
		<edge from-layer="358" from-port="2" to-layer="360" to-port="0" />
		<edge from-layer="359" from-port="0" to-layer="360" to-port="1" />
		<edge from-layer="360" from-port="2" to-layer="365" to-port="0" />
		<edge from-layer="361" from-port="0" to-layer="365" to-port="1" />
		<edge from-layer="362" from-port="0" to-layer="365" to-port="2" />
		<edge from-layer="363" from-port="0" to-layer="365" to-port="3" />
		<edge from-layer="364" from-port="0" to-layer="365" to-port="4" />
		<edge from-layer="365" from-port="5" to-layer="370" to-port="0" />
		<edge from-layer="366" from-port="0" to-layer="367" to-port="0" />
		<edge from-layer="367" from-port="1" to-layer="369" to-port="0" />
		<edge from-layer="368" from-port="0" to-layer="369" to-port="1" />
		<edge from-layer="369" from-port="2" to-layer="370" to-port="1" />
		<edge from-layer="370" from-port="2" to-layer="374" to-port="0" />
		<edge from-layer="370" from-port="2" to-layer="381" to-port="0" />
		<edge from-layer="371" from-port="0" to-layer="373" to-port="0" />
		<edge from-layer="371" from-port="0" to-layer="380" to-port="0" />
		<edge from-layer="372" from-port="0" to-layer="379" to-port="0" />
		<edge from-layer="372" from-port="0" to-layer="378" to-port="0" />
		<edge from-layer="373" from-port="1" to-layer="379" to-port="1" />
		<edge from-layer="374" from-port="1" to-layer="375" to-port="0" />
		<edge from-layer="375" from-port="1" to-layer="377" to-port="0" />
		<edge from-layer="376" from-port="0" to-layer="377" to-port="1" />
		<edge from-layer="377" from-port="2" to-layer="378" to-port="1" />
		<edge from-layer="378" from-port="2" to-layer="379" to-port="2" />
		<edge from-layer="379" from-port="3" to-layer="380" to-port="1" />
		<edge from-layer="380" from-port="2" to-layer="381" to-port="1" />
		<edge from-layer="381" from-port="2" to-layer="383" to-port="0" />
		<edge from-layer="381" from-port="2" to-layer="390" to-port="0" />
		<edge from-layer="382" from-port="0" to-layer="383" to-port="1" />
		<edge from-layer="383" from-port="2" to-layer="385" to-port="0" />
		<edge from-layer="384" from-port="0" to-layer="385" to-port="1" />
		<edge from-layer="385" from-port="2" to-layer="1083" to-port="0" />
		<edge from-layer="386" from-port="0" to-layer="390" to-port="1" />
		<edge from-layer="387" from-port="0" to-layer="390" to-port="2" />
		<edge from-layer="388" from-port="0" to-layer="390" to-port="3" />
		<edge from-layer="389" from-port="0" to-layer="390" to-port="4" />
		<edge from-layer="390" from-port="5" to-layer="395" to-port="0" />
		<edge from-layer="391" from-port="0" to-layer="392" to-port="0" />
		<edge from-layer="392" from-port="1" to-layer="394" to-port="0" />
		<edge from-layer="393" from-port="0" to-layer="394" to-port="1" />
		<edge from-layer="394" from-port="2" to-layer="395" to-port="1" />
		<edge from-layer="395" from-port="2" to-layer="399" to-port="0" />
		<edge from-layer="395" from-port="2" to-layer="406" to-port="0" />
		<edge from-layer="396" from-port="0" to-layer="398" to-port="0" />
		<edge from-layer="396" from-port="0" to-layer="405" to-port="0" />
		<edge from-layer="397" from-port="0" to-layer="404" to-port="0" />
		<edge from-layer="397" from-port="0" to-layer="403" to-port="0" />
		<edge from-layer="398" from-port="1" to-layer="404" to-port="1" />
		<edge from-layer="399" from-port="1" to-layer="400" to-port="0" />
		<edge from-layer="400" from-port="1" to-layer="402" to-port="0" />
		<edge from-layer="401" from-port="0" to-layer="402" to-port="1" />
		<edge from-layer="402" from-port="2" to-layer="403" to-port="1" />
		<edge from-layer="403" from-port="2" to-layer="404" to-port="2" />
		<edge from-layer="404" from-port="3" to-layer="405" to-port="1" />
		<edge from-layer="405" from-port="2" to-layer="406" to-port="1" />
		<edge from-layer="406" from-port="2" to-layer="408" to-port="0" />
		<edge from-layer="406" from-port="2" to-layer="412" to-port="0" />
		<edge from-layer="407" from-port="0" to-layer="408" to-port="1" />
		<edge from-layer="408" from-port="2" to-layer="409" to-port="0" />
		<edge from-layer="409" from-port="1" to-layer="411" to-port="0" />
		<edge from-layer="410" from-port="0" to-layer="411" to-port="1" />
		<edge from-layer="411" from-port="2" to-layer="412" to-port="1" />
		<edge from-layer="412" from-port="2" to-layer="414" to-port="0" />
		<edge from-layer="413" from-port="0" to-layer="414" to-port="1" />
		<edge from-layer="414" from-port="2" to-layer="419" to-port="0" />
		<edge from-layer="415" from-port="0" to-layer="419" to-port="1" />
		<edge from-layer="416" from-port="0" to-layer="419" to-port="2" />
		<edge from-layer="417" from-port="0" to-layer="419" to-port="3" />
		<edge from-layer="418" from-port="0" to-layer="419" to-port="4" />
		<edge from-layer="419" from-port="5" to-layer="424" to-port="0" />
		<edge from-layer="420" from-port="0" to-layer="421" to-port="0" />
		<edge from-layer="421" from-port="1" to-layer="423" to-port="0" />
		<edge from-layer="422" from-port="0" to-layer="423" to-port="1" />
		<edge from-layer="423" from-port="2" to-layer="424" to-port="1" />
		<edge from-layer="424" from-port="2" to-layer="428" to-port="0" />
		<edge from-layer="424" from-port="2" to-layer="435" to-port="0" />
		<edge from-layer="425" from-port="0" to-layer="427" to-port="0" />
		<edge from-layer="425" from-port="0" to-layer="434" to-port="0" />
		<edge from-layer="426" from-port="0" to-layer="432" to-port="0" />
		<edge from-layer="426" from-port="0" to-layer="433" to-port="0" />
		<edge from-layer="427" from-port="1" to-layer="433" to-port="1" />
		<edge from-layer="428" from-port="1" to-layer="429" to-port="0" />
		<edge from-layer="429" from-port="1" to-layer="431" to-port="0" />
		<edge from-layer="430" from-port="0" to-layer="431" to-port="1" />
		<edge from-layer="431" from-port="2" to-layer="432" to-port="1" />
		<edge from-layer="432" from-port="2" to-layer="433" to-port="2" />
		<edge from-layer="433" from-port="3" to-layer="434" to-port="1" />
		<edge from-layer="434" from-port="2" to-layer="435" to-port="1" />
		<edge from-layer="435" from-port="2" to-layer="444" to-port="0" />
		<edge from-layer="435" from-port="2" to-layer="437" to-port="0" />
		<edge from-layer="436" from-port="0" to-layer="437" to-port="1" />
		<edge from-layer="437" from-port="2" to-layer="439" to-port="0" />
		<edge from-layer="438" from-port="0" to-layer="439" to-port="1" />
		<edge from-layer="439" from-port="2" to-layer="1045" to-port="0" />
		<edge from-layer="440" from-port="0" to-layer="444" to-port="1" />
		<edge from-layer="441" from-port="0" to-layer="444" to-port="2" />
		<edge from-layer="442" from-port="0" to-layer="444" to-port="3" />
		<edge from-layer="443" from-port="0" to-layer="444" to-port="4" />
		<edge from-layer="444" from-port="5" to-layer="449" to-port="0" />
		<edge from-layer="445" from-port="0" to-layer="446" to-port="0" />
		<edge from-layer="446" from-port="1" to-layer="448" to-port="0" />
		<edge from-layer="447" from-port="0" to-layer="448" to-port="1" />
		<edge from-layer="448" from-port="2" to-layer="449" to-port="1" />
		<edge from-layer="449" from-port="2" to-layer="453" to-port="0" />
		<edge from-layer="449" from-port="2" to-layer="460" to-port="0" />
		<edge from-layer="450" from-port="0" to-layer="452" to-port="0" />
		<edge from-layer="450" from-port="0" to-layer="459" to-port="0" />
		<edge from-layer="451" from-port="0" to-layer="457" to-port="0" />
		<edge from-layer="451" from-port="0" to-layer="458" to-port="0" />
		<edge from-layer="452" from-port="1" to-layer="458" to-port="1" />
		<edge from-layer="453" from-port="1" to-layer="454" to-port="0" />
		<edge from-layer="454" from-port="1" to-layer="456" to-port="0" />
		<edge from-layer="455" from-port="0" to-layer="456" to-port="1" />
		<edge from-layer="456" from-port="2" to-layer="457" to-port="1" />
		<edge from-layer="457" from-port="2" to-layer="458" to-port="2" />
		<edge from-layer="458" from-port="3" to-layer="459" to-port="1" />
		<edge from-layer="459" from-port="2" to-layer="460" to-port="1" />
		<edge from-layer="460" from-port="2" to-layer="462" to-port="0" />
		<edge from-layer="460" from-port="2" to-layer="466" to-port="0" />
		<edge from-layer="461" from-port="0" to-layer="462" to-port="1" />
		<edge from-layer="462" from-port="2" to-layer="463" to-port="0" />
		<edge from-layer="463" from-port="1" to-layer="465" to-port="0" />
		<edge from-layer="464" from-port="0" to-layer="465" to-port="1" />
		<edge from-layer="465" from-port="2" to-layer="466" to-port="1" />
		<edge from-layer="466" from-port="2" to-layer="468" to-port="0" />
		<edge from-layer="467" from-port="0" to-layer="468" to-port="1" />
		<edge from-layer="468" from-port="2" to-layer="470" to-port="0" />
		<edge from-layer="469" from-port="0" to-layer="470" to-port="1" />
		<edge from-layer="470" from-port="2" to-layer="474" to-port="0" />
		<edge from-layer="470" from-port="2" to-layer="481" to-port="0" />
		<edge from-layer="471" from-port="0" to-layer="473" to-port="0" />
		<edge from-layer="471" from-port="0" to-layer="480" to-port="0" />
		<edge from-layer="472" from-port="0" to-layer="478" to-port="0" />
		<edge from-layer="472" from-port="0" to-layer="479" to-port="0" />
		<edge from-layer="473" from-port="1" to-layer="479" to-port="1" />
		<edge from-layer="474" from-port="1" to-layer="475" to-port="0" />
		<edge from-layer="475" from-port="1" to-layer="477" to-port="0" />
		<edge from-layer="476" from-port="0" to-layer="477" to-port="1" />
		<edge from-layer="477" from-port="2" to-layer="478" to-port="1" />
		<edge from-layer="478" from-port="2" to-layer="479" to-port="2" />
		<edge from-layer="479" from-port="3" to-layer="480" to-port="1" />
		<edge from-layer="480" from-port="2" to-layer="481" to-port="1" />
		<edge from-layer="481" from-port="2" to-layer="483" to-port="0" />
		<edge from-layer="481" from-port="2" to-layer="497" to-port="0" />
		<edge from-layer="482" from-port="0" to-layer="497" to-port="1" />
		<edge from-layer="483" from-port="1" to-layer="486" to-port="0" />
		<edge from-layer="484" from-port="0" to-layer="486" to-port="1" />
		<edge from-layer="485" from-port="0" to-layer="486" to-port="2" />
		<edge from-layer="486" from-port="3" to-layer="488" to-port="0" />
		<edge from-layer="487" from-port="0" to-layer="488" to-port="1" />
		<edge from-layer="488" from-port="2" to-layer="489" to-port="0" />
		<edge from-layer="489" from-port="1" to-layer="490" to-port="0" />
		<edge from-layer="490" from-port="1" to-layer="511" to-port="0" />
		<edge from-layer="490" from-port="1" to-layer="492" to-port="0" />
		<edge from-layer="491" from-port="0" to-layer="492" to-port="1" />
		<edge from-layer="492" from-port="2" to-layer="494" to-port="0" />
		<edge from-layer="493" from-port="0" to-layer="494" to-port="1" />
		<edge from-layer="494" from-port="2" to-layer="497" to-port="2" />
		<edge from-layer="495" from-port="0" to-layer="497" to-port="3" />
		<edge from-layer="496" from-port="0" to-layer="497" to-port="4" />
		<edge from-layer="497" from-port="5" to-layer="525" to-port="0" />
		<edge from-layer="497" from-port="5" to-layer="498" to-port="0" />
		<edge from-layer="498" from-port="1" to-layer="509" to-port="0" />
		<edge from-layer="498" from-port="1" to-layer="523" to-port="0" />
		<edge from-layer="499" from-port="0" to-layer="506" to-port="0" />
		<edge from-layer="499" from-port="0" to-layer="509" to-port="1" />
		<edge from-layer="500" from-port="0" to-layer="502" to-port="0" />
		<edge from-layer="501" from-port="0" to-layer="502" to-port="1" />
		<edge from-layer="502" from-port="2" to-layer="504" to-port="0" />
		<edge from-layer="502" from-port="2" to-layer="515" to-port="0" />
		<edge from-layer="503" from-port="0" to-layer="504" to-port="1" />
		<edge from-layer="504" from-port="2" to-layer="509" to-port="2" />
		<edge from-layer="505" from-port="0" to-layer="507" to-port="0" />
		<edge from-layer="506" from-port="1" to-layer="507" to-port="1" />
		<edge from-layer="507" from-port="2" to-layer="509" to-port="3" />
		<edge from-layer="508" from-port="0" to-layer="509" to-port="4" />
		<edge from-layer="509" from-port="5" to-layer="524" to-port="0" />
		<edge from-layer="510" from-port="0" to-layer="511" to-port="1" />
		<edge from-layer="511" from-port="2" to-layer="513" to-port="0" />
		<edge from-layer="512" from-port="0" to-layer="513" to-port="1" />
		<edge from-layer="513" from-port="2" to-layer="524" to-port="1" />
		<edge from-layer="514" from-port="0" to-layer="515" to-port="1" />
		<edge from-layer="515" from-port="2" to-layer="517" to-port="0" />
		<edge from-layer="516" from-port="0" to-layer="517" to-port="1" />
		<edge from-layer="517" from-port="2" to-layer="523" to-port="1" />
		<edge from-layer="517" from-port="2" to-layer="520" to-port="0" />
		<edge from-layer="518" from-port="0" to-layer="523" to-port="2" />
		<edge from-layer="519" from-port="0" to-layer="521" to-port="0" />
		<edge from-layer="520" from-port="1" to-layer="521" to-port="1" />
		<edge from-layer="521" from-port="2" to-layer="523" to-port="3" />
		<edge from-layer="522" from-port="0" to-layer="523" to-port="4" />
		<edge from-layer="523" from-port="5" to-layer="524" to-port="2" />
		<edge from-layer="524" from-port="3" to-layer="525" to-port="1" />
		<edge from-layer="525" from-port="2" to-layer="527" to-port="0" />
		<edge from-layer="526" from-port="0" to-layer="527" to-port="1" />
		<edge from-layer="527" from-port="2" to-layer="528" to-port="0" />
		<edge from-layer="527" from-port="2" to-layer="538" to-port="0" />
		<edge from-layer="528" from-port="1" to-layer="535" to-port="0" />
		<edge from-layer="529" from-port="0" to-layer="532" to-port="0" />
		<edge from-layer="529" from-port="0" to-layer="535" to-port="1" />
		<edge from-layer="530" from-port="0" to-layer="535" to-port="2" />
		<edge from-layer="531" from-port="0" to-layer="533" to-port="0" />
		<edge from-layer="532" from-port="1" to-layer="533" to-port="1" />
		<edge from-layer="533" from-port="2" to-layer="535" to-port="3" />
		<edge from-layer="534" from-port="0" to-layer="535" to-port="4" />
		<edge from-layer="535" from-port="5" to-layer="537" to-port="0" />
		<edge from-layer="536" from-port="0" to-layer="537" to-port="1" />
		<edge from-layer="537" from-port="2" to-layer="538" to-port="1" />
		<edge from-layer="538" from-port="2" to-layer="545" to-port="0" />
		<edge from-layer="538" from-port="2" to-layer="704" to-port="0" />
		<edge from-layer="539" from-port="0" to-layer="703" to-port="0" />
		<edge from-layer="540" from-port="0" to-layer="562" to-port="0" />
		<edge from-layer="541" from-port="0" to-layer="544" to-port="0" />
		<edge from-layer="542" from-port="0" to-layer="544" to-port="1" />
		<edge from-layer="543" from-port="0" to-layer="544" to-port="2" />
		<edge from-layer="544" from-port="3" to-layer="545" to-port="1" />
		<edge from-layer="545" from-port="2" to-layer="547" to-port="0" />
		<edge from-layer="546" from-port="0" to-layer="547" to-port="1" />
		<edge from-layer="547" from-port="2" to-layer="549" to-port="0" />
		<edge from-layer="548" from-port="0" to-layer="549" to-port="1" />
		<edge from-layer="549" from-port="2" to-layer="551" to-port="0" />
		<edge from-layer="550" from-port="0" to-layer="551" to-port="1" />
		<edge from-layer="551" from-port="2" to-layer="556" to-port="0" />
		<edge from-layer="552" from-port="0" to-layer="556" to-port="1" />
		<edge from-layer="553" from-port="0" to-layer="556" to-port="2" />
		<edge from-layer="554" from-port="0" to-layer="556" to-port="3" />
		<edge from-layer="555" from-port="0" to-layer="556" to-port="4" />
		<edge from-layer="556" from-port="5" to-layer="561" to-port="0" />
		<edge from-layer="557" from-port="0" to-layer="558" to-port="0" />
		<edge from-layer="558" from-port="1" to-layer="560" to-port="0" />
		<edge from-layer="559" from-port="0" to-layer="560" to-port="1" />
		<edge from-layer="560" from-port="2" to-layer="561" to-port="1" />
		<edge from-layer="561" from-port="2" to-layer="562" to-port="1" />
		<edge from-layer="562" from-port="2" to-layer="649" to-port="0" />
		<edge from-layer="562" from-port="2" to-layer="577" to-port="0" />
		<edge from-layer="562" from-port="2" to-layer="610" to-port="0" />
		<edge from-layer="562" from-port="2" to-layer="564" to-port="0" />
		<edge from-layer="563" from-port="0" to-layer="575" to-port="0" />
		<edge from-layer="563" from-port="0" to-layer="577" to-port="1" />
		<edge from-layer="564" from-port="1" to-layer="567" to-port="0" />
		<edge from-layer="565" from-port="0" to-layer="649" to-port="4" />
		<edge from-layer="565" from-port="0" to-layer="610" to-port="4" />
		<edge from-layer="565" from-port="0" to-layer="567" to-port="1" />
		<edge from-layer="565" from-port="0" to-layer="577" to-port="4" />
		<edge from-layer="566" from-port="0" to-layer="567" to-port="2" />
		<edge from-layer="567" from-port="3" to-layer="569" to-port="0" />
		<edge from-layer="568" from-port="0" to-layer="569" to-port="1" />
		<edge from-layer="569" from-port="2" to-layer="571" to-port="0" />
		<edge from-layer="570" from-port="0" to-layer="571" to-port="1" />
		<edge from-layer="571" from-port="2" to-layer="606" to-port="0" />
		<edge from-layer="571" from-port="2" to-layer="645" to-port="0" />
		<edge from-layer="571" from-port="2" to-layer="573" to-port="0" />
		<edge from-layer="572" from-port="0" to-layer="573" to-port="1" />
		<edge from-layer="573" from-port="2" to-layer="608" to-port="0" />
		<edge from-layer="573" from-port="2" to-layer="610" to-port="1" />
		<edge from-layer="573" from-port="2" to-layer="577" to-port="2" />
		<edge from-layer="574" from-port="0" to-layer="576" to-port="0" />
		<edge from-layer="575" from-port="1" to-layer="576" to-port="1" />
		<edge from-layer="576" from-port="2" to-layer="577" to-port="3" />
		<edge from-layer="577" from-port="5" to-layer="602" to-port="0" />
		<edge from-layer="577" from-port="5" to-layer="578" to-port="0" />
		<edge from-layer="578" from-port="1" to-layer="589" to-port="0" />
		<edge from-layer="578" from-port="1" to-layer="600" to-port="0" />
		<edge from-layer="579" from-port="0" to-layer="586" to-port="0" />
		<edge from-layer="579" from-port="0" to-layer="589" to-port="1" />
		<edge from-layer="580" from-port="0" to-layer="582" to-port="0" />
		<edge from-layer="581" from-port="0" to-layer="582" to-port="1" />
		<edge from-layer="582" from-port="2" to-layer="592" to-port="0" />
		<edge from-layer="582" from-port="2" to-layer="584" to-port="0" />
		<edge from-layer="583" from-port="0" to-layer="584" to-port="1" />
		<edge from-layer="584" from-port="2" to-layer="589" to-port="2" />
		<edge from-layer="585" from-port="0" to-layer="587" to-port="0" />
		<edge from-layer="586" from-port="1" to-layer="587" to-port="1" />
		<edge from-layer="587" from-port="2" to-layer="589" to-port="3" />
		<edge from-layer="588" from-port="0" to-layer="589" to-port="4" />
		<edge from-layer="589" from-port="5" to-layer="601" to-port="0" />
		<edge from-layer="590" from-port="0" to-layer="601" to-port="1" />
		<edge from-layer="591" from-port="0" to-layer="592" to-port="1" />
		<edge from-layer="592" from-port="2" to-layer="594" to-port="0" />
		<edge from-layer="593" from-port="0" to-layer="594" to-port="1" />
		<edge from-layer="594" from-port="2" to-layer="600" to-port="1" />
		<edge from-layer="594" from-port="2" to-layer="597" to-port="0" />
		<edge from-layer="595" from-port="0" to-layer="600" to-port="2" />
		<edge from-layer="596" from-port="0" to-layer="598" to-port="0" />
		<edge from-layer="597" from-port="1" to-layer="598" to-port="1" />
		<edge from-layer="598" from-port="2" to-layer="600" to-port="3" />
		<edge from-layer="599" from-port="0" to-layer="600" to-port="4" />
		<edge from-layer="600" from-port="5" to-layer="601" to-port="2" />
		<edge from-layer="601" from-port="3" to-layer="602" to-port="1" />
		<edge from-layer="602" from-port="2" to-layer="604" to-port="0" />
		<edge from-layer="603" from-port="0" to-layer="604" to-port="1" />
		<edge from-layer="604" from-port="2" to-layer="638" to-port="0" />
		<edge from-layer="605" from-port="0" to-layer="606" to-port="1" />
		<edge from-layer="606" from-port="2" to-layer="610" to-port="2" />
		<edge from-layer="606" from-port="2" to-layer="647" to-port="0" />
		<edge from-layer="606" from-port="2" to-layer="649" to-port="1" />
		<edge from-layer="607" from-port="0" to-layer="609" to-port="0" />
		<edge from-layer="608" from-port="1" to-layer="609" to-port="1" />
		<edge from-layer="609" from-port="2" to-layer="610" to-port="3" />
		<edge from-layer="610" from-port="5" to-layer="635" to-port="0" />
		<edge from-layer="610" from-port="5" to-layer="611" to-port="0" />
		<edge from-layer="611" from-port="1" to-layer="622" to-port="0" />
		<edge from-layer="611" from-port="1" to-layer="633" to-port="0" />
		<edge from-layer="612" from-port="0" to-layer="622" to-port="1" />
		<edge from-layer="612" from-port="0" to-layer="619" to-port="0" />
		<edge from-layer="613" from-port="0" to-layer="615" to-port="0" />
		<edge from-layer="614" from-port="0" to-layer="615" to-port="1" />
		<edge from-layer="615" from-port="2" to-layer="625" to-port="0" />
		<edge from-layer="615" from-port="2" to-layer="617" to-port="0" />
		<edge from-layer="616" from-port="0" to-layer="617" to-port="1" />
		<edge from-layer="617" from-port="2" to-layer="622" to-port="2" />
		<edge from-layer="618" from-port="0" to-layer="620" to-port="0" />
		<edge from-layer="619" from-port="1" to-layer="620" to-port="1" />
		<edge from-layer="620" from-port="2" to-layer="622" to-port="3" />
		<edge from-layer="621" from-port="0" to-layer="622" to-port="4" />
		<edge from-layer="622" from-port="5" to-layer="634" to-port="0" />
		<edge from-layer="623" from-port="0" to-layer="634" to-port="1" />
		<edge from-layer="624" from-port="0" to-layer="625" to-port="1" />
		<edge from-layer="625" from-port="2" to-layer="627" to-port="0" />
		<edge from-layer="626" from-port="0" to-layer="627" to-port="1" />
		<edge from-layer="627" from-port="2" to-layer="633" to-port="1" />
		<edge from-layer="627" from-port="2" to-layer="630" to-port="0" />
		<edge from-layer="628" from-port="0" to-layer="633" to-port="2" />
		<edge from-layer="629" from-port="0" to-layer="631" to-port="0" />
		<edge from-layer="630" from-port="1" to-layer="631" to-port="1" />
		<edge from-layer="631" from-port="2" to-layer="633" to-port="3" />
		<edge from-layer="632" from-port="0" to-layer="633" to-port="4" />
		<edge from-layer="633" from-port="5" to-layer="634" to-port="2" />
		<edge from-layer="634" from-port="3" to-layer="635" to-port="1" />
		<edge from-layer="635" from-port="2" to-layer="637" to-port="0" />
		<edge from-layer="636" from-port="0" to-layer="637" to-port="1" />
		<edge from-layer="637" from-port="2" to-layer="638" to-port="1" />
		<edge from-layer="638" from-port="2" to-layer="640" to-port="0" />
		<edge from-layer="639" from-port="0" to-layer="640" to-port="1" />
		<edge from-layer="640" from-port="2" to-layer="642" to-port="0" />
		<edge from-layer="641" from-port="0" to-layer="642" to-port="1" />
		<edge from-layer="642" from-port="2" to-layer="643" to-port="0" />
		<edge from-layer="643" from-port="1" to-layer="677" to-port="0" />
		<edge from-layer="644" from-port="0" to-layer="645" to-port="1" />
		<edge from-layer="645" from-port="2" to-layer="649" to-port="2" />
		<edge from-layer="646" from-port="0" to-layer="648" to-port="0" />
		<edge from-layer="647" from-port="1" to-layer="648" to-port="1" />
		<edge from-layer="648" from-port="2" to-layer="649" to-port="3" />
		<edge from-layer="649" from-port="5" to-layer="674" to-port="0" />
		<edge from-layer="649" from-port="5" to-layer="650" to-port="0" />
		<edge from-layer="650" from-port="1" to-layer="661" to-port="0" />
		<edge from-layer="650" from-port="1" to-layer="672" to-port="0" />
		<edge from-layer="651" from-port="0" to-layer="658" to-port="0" />
		<edge from-layer="651" from-port="0" to-layer="661" to-port="1" />
		<edge from-layer="652" from-port="0" to-layer="654" to-port="0" />
		<edge from-layer="653" from-port="0" to-layer="654" to-port="1" />
		<edge from-layer="654" from-port="2" to-layer="656" to-port="0" />
		<edge from-layer="654" from-port="2" to-layer="664" to-port="0" />
		<edge from-layer="655" from-port="0" to-layer="656" to-port="1" />
		<edge from-layer="656" from-port="2" to-layer="661" to-port="2" />
		<edge from-layer="657" from-port="0" to-layer="659" to-port="0" />
		<edge from-layer="658" from-port="1" to-layer="659" to-port="1" />
		<edge from-layer="659" from-port="2" to-layer="661" to-port="3" />
		<edge from-layer="660" from-port="0" to-layer="661" to-port="4" />
		<edge from-layer="661" from-port="5" to-layer="673" to-port="0" />
		<edge from-layer="662" from-port="0" to-layer="673" to-port="1" />
		<edge from-layer="663" from-port="0" to-layer="664" to-port="1" />
		<edge from-layer="664" from-port="2" to-layer="666" to-port="0" />
		<edge from-layer="665" from-port="0" to-layer="666" to-port="1" />
		<edge from-layer="666" from-port="2" to-layer="669" to-port="0" />
		<edge from-layer="666" from-port="2" to-layer="672" to-port="1" />
		<edge from-layer="667" from-port="0" to-layer="672" to-port="2" />
		<edge from-layer="668" from-port="0" to-layer="670" to-port="0" />
		<edge from-layer="669" from-port="1" to-layer="670" to-port="1" />
		<edge from-layer="670" from-port="2" to-layer="672" to-port="3" />
		<edge from-layer="671" from-port="0" to-layer="672" to-port="4" />
		<edge from-layer="672" from-port="5" to-layer="673" to-port="2" />
		<edge from-layer="673" from-port="3" to-layer="674" to-port="1" />
		<edge from-layer="674" from-port="2" to-layer="676" to-port="0" />
		<edge from-layer="675" from-port="0" to-layer="676" to-port="1" />
		<edge from-layer="676" from-port="2" to-layer="677" to-port="1" />
		<edge from-layer="677" from-port="2" to-layer="679" to-port="0" />
		<edge from-layer="678" from-port="0" to-layer="679" to-port="1" />
		<edge from-layer="679" from-port="2" to-layer="680" to-port="0" />
		<edge from-layer="679" from-port="2" to-layer="690" to-port="0" />
		<edge from-layer="680" from-port="1" to-layer="687" to-port="0" />
		<edge from-layer="681" from-port="0" to-layer="687" to-port="1" />
		<edge from-layer="681" from-port="0" to-layer="684" to-port="0" />
		<edge from-layer="682" from-port="0" to-layer="687" to-port="2" />
		<edge from-layer="683" from-port="0" to-layer="685" to-port="0" />
		<edge from-layer="684" from-port="1" to-layer="685" to-port="1" />
		<edge from-layer="685" from-port="2" to-layer="687" to-port="3" />
		<edge from-layer="686" from-port="0" to-layer="687" to-port="4" />
		<edge from-layer="687" from-port="5" to-layer="689" to-port="0" />
		<edge from-layer="688" from-port="0" to-layer="689" to-port="1" />
		<edge from-layer="689" from-port="2" to-layer="690" to-port="1" />
		<edge from-layer="690" from-port="2" to-layer="692" to-port="0" />
		<edge from-layer="691" from-port="0" to-layer="692" to-port="1" />
		<edge from-layer="692" from-port="2" to-layer="697" to-port="0" />
		<edge from-layer="693" from-port="0" to-layer="697" to-port="1" />
		<edge from-layer="694" from-port="0" to-layer="697" to-port="2" />
		<edge from-layer="695" from-port="0" to-layer="697" to-port="3" />
		<edge from-layer="696" from-port="0" to-layer="697" to-port="4" />
		<edge from-layer="697" from-port="5" to-layer="702" to-port="0" />
		<edge from-layer="698" from-port="0" to-layer="699" to-port="0" />
		<edge from-layer="699" from-port="1" to-layer="701" to-port="0" />
		<edge from-layer="700" from-port="0" to-layer="701" to-port="1" />
		<edge from-layer="701" from-port="2" to-layer="702" to-port="1" />
		<edge from-layer="702" from-port="2" to-layer="703" to-port="1" />
		<edge from-layer="703" from-port="2" to-layer="704" to-port="1" />
		<edge from-layer="704" from-port="2" to-layer="712" to-port="0" />
		<edge from-layer="704" from-port="2" to-layer="755" to-port="0" />
		<edge from-layer="705" from-port="0" to-layer="754" to-port="0" />
		<edge from-layer="706" from-port="0" to-layer="741" to-port="0" />
		<edge from-layer="707" from-port="0" to-layer="729" to-port="0" />
		<edge from-layer="708" from-port="0" to-layer="711" to-port="0" />
		<edge from-layer="709" from-port="0" to-layer="711" to-port="1" />
		<edge from-layer="710" from-port="0" to-layer="711" to-port="2" />
		<edge from-layer="711" from-port="3" to-layer="712" to-port="1" />
		<edge from-layer="712" from-port="2" to-layer="714" to-port="0" />
		<edge from-layer="713" from-port="0" to-layer="714" to-port="1" />
		<edge from-layer="714" from-port="2" to-layer="716" to-port="0" />
		<edge from-layer="715" from-port="0" to-layer="716" to-port="1" />
		<edge from-layer="716" from-port="2" to-layer="718" to-port="0" />
		<edge from-layer="717" from-port="0" to-layer="718" to-port="1" />
		<edge from-layer="718" from-port="2" to-layer="723" to-port="0" />
		<edge from-layer="719" from-port="0" to-layer="723" to-port="1" />
		<edge from-layer="720" from-port="0" to-layer="723" to-port="2" />
		<edge from-layer="721" from-port="0" to-layer="723" to-port="3" />
		<edge from-layer="722" from-port="0" to-layer="723" to-port="4" />
		<edge from-layer="723" from-port="5" to-layer="728" to-port="0" />
		<edge from-layer="724" from-port="0" to-layer="725" to-port="0" />
		<edge from-layer="725" from-port="1" to-layer="727" to-port="0" />
		<edge from-layer="726" from-port="0" to-layer="727" to-port="1" />
		<edge from-layer="727" from-port="2" to-layer="728" to-port="1" />
		<edge from-layer="728" from-port="2" to-layer="729" to-port="1" />
		<edge from-layer="729" from-port="2" to-layer="734" to-port="0" />
		<edge from-layer="729" from-port="2" to-layer="733" to-port="1" />
		<edge from-layer="729" from-port="2" to-layer="733" to-port="0" />
		<edge from-layer="729" from-port="2" to-layer="736" to-port="0" />
		<edge from-layer="729" from-port="2" to-layer="740" to-port="0" />
		<edge from-layer="730" from-port="0" to-layer="739" to-port="0" />
		<edge from-layer="731" from-port="0" to-layer="737" to-port="0" />
		<edge from-layer="732" from-port="0" to-layer="735" to-port="0" />
		<edge from-layer="733" from-port="2" to-layer="734" to-port="1" />
		<edge from-layer="734" from-port="2" to-layer="735" to-port="1" />
		<edge from-layer="735" from-port="2" to-layer="736" to-port="1" />
		<edge from-layer="736" from-port="2" to-layer="737" to-port="1" />
		<edge from-layer="737" from-port="2" to-layer="738" to-port="0" />
		<edge from-layer="738" from-port="1" to-layer="739" to-port="1" />
		<edge from-layer="739" from-port="2" to-layer="740" to-port="1" />
		<edge from-layer="740" from-port="2" to-layer="741" to-port="1" />
		<edge from-layer="741" from-port="2" to-layer="743" to-port="0" />
		<edge from-layer="742" from-port="0" to-layer="743" to-port="1" />
		<edge from-layer="743" from-port="2" to-layer="748" to-port="0" />
		<edge from-layer="744" from-port="0" to-layer="748" to-port="1" />
		<edge from-layer="745" from-port="0" to-layer="748" to-port="2" />
		<edge from-layer="746" from-port="0" to-layer="748" to-port="3" />
		<edge from-layer="747" from-port="0" to-layer="748" to-port="4" />
		<edge from-layer="748" from-port="5" to-layer="753" to-port="0" />
		<edge from-layer="749" from-port="0" to-layer="750" to-port="0" />
		<edge from-layer="750" from-port="1" to-layer="752" to-port="0" />
		<edge from-layer="751" from-port="0" to-layer="752" to-port="1" />
		<edge from-layer="752" from-port="2" to-layer="753" to-port="1" />
		<edge from-layer="753" from-port="2" to-layer="754" to-port="1" />
		<edge from-layer="754" from-port="2" to-layer="755" to-port="1" />
		<edge from-layer="755" from-port="2" to-layer="762" to-port="0" />
		<edge from-layer="755" from-port="2" to-layer="921" to-port="0" />
		<edge from-layer="756" from-port="0" to-layer="920" to-port="0" />
		<edge from-layer="757" from-port="0" to-layer="779" to-port="0" />
		<edge from-layer="758" from-port="0" to-layer="761" to-port="0" />
		<edge from-layer="759" from-port="0" to-layer="761" to-port="1" />
		<edge from-layer="760" from-port="0" to-layer="761" to-port="2" />
		<edge from-layer="761" from-port="3" to-layer="762" to-port="1" />
		<edge from-layer="762" from-port="2" to-layer="764" to-port="0" />
		<edge from-layer="763" from-port="0" to-layer="764" to-port="1" />
		<edge from-layer="764" from-port="2" to-layer="766" to-port="0" />
		<edge from-layer="765" from-port="0" to-layer="766" to-port="1" />
		<edge from-layer="766" from-port="2" to-layer="768" to-port="0" />
		<edge from-layer="767" from-port="0" to-layer="768" to-port="1" />
		<edge from-layer="768" from-port="2" to-layer="773" to-port="0" />
		<edge from-layer="769" from-port="0" to-layer="773" to-port="1" />
		<edge from-layer="770" from-port="0" to-layer="773" to-port="2" />
		<edge from-layer="771" from-port="0" to-layer="773" to-port="3" />
		<edge from-layer="772" from-port="0" to-layer="773" to-port="4" />
		<edge from-layer="773" from-port="5" to-layer="778" to-port="0" />
		<edge from-layer="774" from-port="0" to-layer="775" to-port="0" />
		<edge from-layer="775" from-port="1" to-layer="777" to-port="0" />
		<edge from-layer="776" from-port="0" to-layer="777" to-port="1" />
		<edge from-layer="777" from-port="2" to-layer="778" to-port="1" />
		<edge from-layer="778" from-port="2" to-layer="779" to-port="1" />
		<edge from-layer="779" from-port="2" to-layer="827" to-port="0" />
		<edge from-layer="779" from-port="2" to-layer="781" to-port="0" />
		<edge from-layer="779" from-port="2" to-layer="866" to-port="0" />
		<edge from-layer="779" from-port="2" to-layer="794" to-port="0" />
		<edge from-layer="780" from-port="0" to-layer="792" to-port="0" />
		<edge from-layer="780" from-port="0" to-layer="794" to-port="1" />
		<edge from-layer="781" from-port="1" to-layer="784" to-port="0" />
		<edge from-layer="782" from-port="0" to-layer="784" to-port="1" />
		<edge from-layer="782" from-port="0" to-layer="827" to-port="4" />
		<edge from-layer="782" from-port="0" to-layer="794" to-port="4" />
		<edge from-layer="782" from-port="0" to-layer="866" to-port="4" />
		<edge from-layer="783" from-port="0" to-layer="784" to-port="2" />
		<edge from-layer="784" from-port="3" to-layer="786" to-port="0" />
		<edge from-layer="785" from-port="0" to-layer="786" to-port="1" />
		<edge from-layer="786" from-port="2" to-layer="788" to-port="0" />
		<edge from-layer="787" from-port="0" to-layer="788" to-port="1" />
		<edge from-layer="788" from-port="2" to-layer="862" to-port="0" />
		<edge from-layer="788" from-port="2" to-layer="823" to-port="0" />
		<edge from-layer="788" from-port="2" to-layer="790" to-port="0" />
		<edge from-layer="789" from-port="0" to-layer="790" to-port="1" />
		<edge from-layer="790" from-port="2" to-layer="825" to-port="0" />
		<edge from-layer="790" from-port="2" to-layer="827" to-port="1" />
		<edge from-layer="790" from-port="2" to-layer="794" to-port="2" />
		<edge from-layer="791" from-port="0" to-layer="793" to-port="0" />
		<edge from-layer="792" from-port="1" to-layer="793" to-port="1" />
		<edge from-layer="793" from-port="2" to-layer="794" to-port="3" />
		<edge from-layer="794" from-port="5" to-layer="819" to-port="0" />
		<edge from-layer="794" from-port="5" to-layer="795" to-port="0" />
		<edge from-layer="795" from-port="1" to-layer="817" to-port="0" />
		<edge from-layer="795" from-port="1" to-layer="806" to-port="0" />
		<edge from-layer="796" from-port="0" to-layer="806" to-port="1" />
		<edge from-layer="796" from-port="0" to-layer="803" to-port="0" />
		<edge from-layer="797" from-port="0" to-layer="799" to-port="0" />
		<edge from-layer="798" from-port="0" to-layer="799" to-port="1" />
		<edge from-layer="799" from-port="2" to-layer="809" to-port="0" />
		<edge from-layer="799" from-port="2" to-layer="801" to-port="0" />
		<edge from-layer="800" from-port="0" to-layer="801" to-port="1" />
		<edge from-layer="801" from-port="2" to-layer="806" to-port="2" />
		<edge from-layer="802" from-port="0" to-layer="804" to-port="0" />
		<edge from-layer="803" from-port="1" to-layer="804" to-port="1" />
		<edge from-layer="804" from-port="2" to-layer="806" to-port="3" />
		<edge from-layer="805" from-port="0" to-layer="806" to-port="4" />
		<edge from-layer="806" from-port="5" to-layer="818" to-port="0" />
		<edge from-layer="807" from-port="0" to-layer="818" to-port="1" />
		<edge from-layer="808" from-port="0" to-layer="809" to-port="1" />
		<edge from-layer="809" from-port="2" to-layer="811" to-port="0" />
		<edge from-layer="810" from-port="0" to-layer="811" to-port="1" />
		<edge from-layer="811" from-port="2" to-layer="814" to-port="0" />
		<edge from-layer="811" from-port="2" to-layer="817" to-port="1" />
		<edge from-layer="812" from-port="0" to-layer="817" to-port="2" />
		<edge from-layer="813" from-port="0" to-layer="815" to-port="0" />
		<edge from-layer="814" from-port="1" to-layer="815" to-port="1" />
		<edge from-layer="815" from-port="2" to-layer="817" to-port="3" />
		<edge from-layer="816" from-port="0" to-layer="817" to-port="4" />
		<edge from-layer="817" from-port="5" to-layer="818" to-port="2" />
		<edge from-layer="818" from-port="3" to-layer="819" to-port="1" />
		<edge from-layer="819" from-port="2" to-layer="821" to-port="0" />
		<edge from-layer="820" from-port="0" to-layer="821" to-port="1" />
		<edge from-layer="821" from-port="2" to-layer="855" to-port="0" />
		<edge from-layer="822" from-port="0" to-layer="823" to-port="1" />
		<edge from-layer="823" from-port="2" to-layer="864" to-port="0" />
		<edge from-layer="823" from-port="2" to-layer="866" to-port="1" />
		<edge from-layer="823" from-port="2" to-layer="827" to-port="2" />
		<edge from-layer="824" from-port="0" to-layer="826" to-port="0" />
		<edge from-layer="825" from-port="1" to-layer="826" to-port="1" />
		<edge from-layer="826" from-port="2" to-layer="827" to-port="3" />
		<edge from-layer="827" from-port="5" to-layer="828" to-port="0" />
		<edge from-layer="827" from-port="5" to-layer="852" to-port="0" />
		<edge from-layer="828" from-port="1" to-layer="850" to-port="0" />
		<edge from-layer="828" from-port="1" to-layer="839" to-port="0" />
		<edge from-layer="829" from-port="0" to-layer="836" to-port="0" />
		<edge from-layer="829" from-port="0" to-layer="839" to-port="1" />
		<edge from-layer="830" from-port="0" to-layer="832" to-port="0" />
		<edge from-layer="831" from-port="0" to-layer="832" to-port="1" />
		<edge from-layer="832" from-port="2" to-layer="834" to-port="0" />
		<edge from-layer="832" from-port="2" to-layer="842" to-port="0" />
		<edge from-layer="833" from-port="0" to-layer="834" to-port="1" />
		<edge from-layer="834" from-port="2" to-layer="839" to-port="2" />
		<edge from-layer="835" from-port="0" to-layer="837" to-port="0" />
		<edge from-layer="836" from-port="1" to-layer="837" to-port="1" />
		<edge from-layer="837" from-port="2" to-layer="839" to-port="3" />
		<edge from-layer="838" from-port="0" to-layer="839" to-port="4" />
		<edge from-layer="839" from-port="5" to-layer="851" to-port="0" />
		<edge from-layer="840" from-port="0" to-layer="851" to-port="1" />
		<edge from-layer="841" from-port="0" to-layer="842" to-port="1" />
		<edge from-layer="842" from-port="2" to-layer="844" to-port="0" />
		<edge from-layer="843" from-port="0" to-layer="844" to-port="1" />
		<edge from-layer="844" from-port="2" to-layer="850" to-port="1" />
		<edge from-layer="844" from-port="2" to-layer="847" to-port="0" />
		<edge from-layer="845" from-port="0" to-layer="850" to-port="2" />
		<edge from-layer="846" from-port="0" to-layer="848" to-port="0" />
		<edge from-layer="847" from-port="1" to-layer="848" to-port="1" />
		<edge from-layer="848" from-port="2" to-layer="850" to-port="3" />
		<edge from-layer="849" from-port="0" to-layer="850" to-port="4" />
		<edge from-layer="850" from-port="5" to-layer="851" to-port="2" />
		<edge from-layer="851" from-port="3" to-layer="852" to-port="1" />
		<edge from-layer="852" from-port="2" to-layer="854" to-port="0" />
		<edge from-layer="853" from-port="0" to-layer="854" to-port="1" />
		<edge from-layer="854" from-port="2" to-layer="855" to-port="1" />
		<edge from-layer="855" from-port="2" to-layer="857" to-port="0" />
		<edge from-layer="856" from-port="0" to-layer="857" to-port="1" />
		<edge from-layer="857" from-port="2" to-layer="859" to-port="0" />
		<edge from-layer="858" from-port="0" to-layer="859" to-port="1" />
		<edge from-layer="859" from-port="2" to-layer="860" to-port="0" />
		<edge from-layer="860" from-port="1" to-layer="894" to-port="0" />
		<edge from-layer="861" from-port="0" to-layer="862" to-port="1" />
		<edge from-layer="862" from-port="2" to-layer="866" to-port="2" />
		<edge from-layer="863" from-port="0" to-layer="865" to-port="0" />
		<edge from-layer="864" from-port="1" to-layer="865" to-port="1" />
		<edge from-layer="865" from-port="2" to-layer="866" to-port="3" />
		<edge from-layer="866" from-port="5" to-layer="867" to-port="0" />
		<edge from-layer="866" from-port="5" to-layer="891" to-port="0" />
		<edge from-layer="867" from-port="1" to-layer="878" to-port="0" />
		<edge from-layer="867" from-port="1" to-layer="889" to-port="0" />
		<edge from-layer="868" from-port="0" to-layer="875" to-port="0" />
		<edge from-layer="868" from-port="0" to-layer="878" to-port="1" />
		<edge from-layer="869" from-port="0" to-layer="871" to-port="0" />
		<edge from-layer="870" from-port="0" to-layer="871" to-port="1" />
		<edge from-layer="871" from-port="2" to-layer="873" to-port="0" />
		<edge from-layer="871" from-port="2" to-layer="881" to-port="0" />
		<edge from-layer="872" from-port="0" to-layer="873" to-port="1" />
		<edge from-layer="873" from-port="2" to-layer="878" to-port="2" />
		<edge from-layer="874" from-port="0" to-layer="876" to-port="0" />
		<edge from-layer="875" from-port="1" to-layer="876" to-port="1" />
		<edge from-layer="876" from-port="2" to-layer="878" to-port="3" />
		<edge from-layer="877" from-port="0" to-layer="878" to-port="4" />
		<edge from-layer="878" from-port="5" to-layer="890" to-port="0" />
		<edge from-layer="879" from-port="0" to-layer="890" to-port="1" />
		<edge from-layer="880" from-port="0" to-layer="881" to-port="1" />
		<edge from-layer="881" from-port="2" to-layer="883" to-port="0" />
		<edge from-layer="882" from-port="0" to-layer="883" to-port="1" />
		<edge from-layer="883" from-port="2" to-layer="889" to-port="1" />
		<edge from-layer="883" from-port="2" to-layer="886" to-port="0" />
		<edge from-layer="884" from-port="0" to-layer="889" to-port="2" />
		<edge from-layer="885" from-port="0" to-layer="887" to-port="0" />
		<edge from-layer="886" from-port="1" to-layer="887" to-port="1" />
		<edge from-layer="887" from-port="2" to-layer="889" to-port="3" />
		<edge from-layer="888" from-port="0" to-layer="889" to-port="4" />
		<edge from-layer="889" from-port="5" to-layer="890" to-port="2" />
		<edge from-layer="890" from-port="3" to-layer="891" to-port="1" />
		<edge from-layer="891" from-port="2" to-layer="893" to-port="0" />
		<edge from-layer="892" from-port="0" to-layer="893" to-port="1" />
		<edge from-layer="893" from-port="2" to-layer="894" to-port="1" />
		<edge from-layer="894" from-port="2" to-layer="896" to-port="0" />
		<edge from-layer="895" from-port="0" to-layer="896" to-port="1" />
		<edge from-layer="896" from-port="2" to-layer="897" to-port="0" />
		<edge from-layer="896" from-port="2" to-layer="907" to-port="0" />
		<edge from-layer="897" from-port="1" to-layer="904" to-port="0" />
		<edge from-layer="898" from-port="0" to-layer="904" to-port="1" />
		<edge from-layer="898" from-port="0" to-layer="901" to-port="0" />
		<edge from-layer="899" from-port="0" to-layer="904" to-port="2" />
		<edge from-layer="900" from-port="0" to-layer="902" to-port="0" />
		<edge from-layer="901" from-port="1" to-layer="902" to-port="1" />
		<edge from-layer="902" from-port="2" to-layer="904" to-port="3" />
		<edge from-layer="903" from-port="0" to-layer="904" to-port="4" />
		<edge from-layer="904" from-port="5" to-layer="906" to-port="0" />
		<edge from-layer="905" from-port="0" to-layer="906" to-port="1" />
		<edge from-layer="906" from-port="2" to-layer="907" to-port="1" />
		<edge from-layer="907" from-port="2" to-layer="909" to-port="0" />
		<edge from-layer="908" from-port="0" to-layer="909" to-port="1" />
		<edge from-layer="909" from-port="2" to-layer="914" to-port="0" />
		<edge from-layer="910" from-port="0" to-layer="914" to-port="1" />
		<edge from-layer="911" from-port="0" to-layer="914" to-port="2" />
		<edge from-layer="912" from-port="0" to-layer="914" to-port="3" />
		<edge from-layer="913" from-port="0" to-layer="914" to-port="4" />
		<edge from-layer="914" from-port="5" to-layer="919" to-port="0" />
		<edge from-layer="915" from-port="0" to-layer="916" to-port="0" />
		<edge from-layer="916" from-port="1" to-layer="918" to-port="0" />
		<edge from-layer="917" from-port="0" to-layer="918" to-port="1" />
		<edge from-layer="918" from-port="2" to-layer="919" to-port="1" />
		<edge from-layer="919" from-port="2" to-layer="920" to-port="1" />
		<edge from-layer="920" from-port="2" to-layer="921" to-port="1" />
		<edge from-layer="921" from-port="2" to-layer="929" to-port="0" />
		<edge from-layer="921" from-port="2" to-layer="972" to-port="0" />
		<edge from-layer="922" from-port="0" to-layer="971" to-port="0" />
		<edge from-layer="923" from-port="0" to-layer="958" to-port="0" />
		<edge from-layer="924" from-port="0" to-layer="946" to-port="0" />
		<edge from-layer="925" from-port="0" to-layer="928" to-port="0" />
		<edge from-layer="926" from-port="0" to-layer="928" to-port="1" />
		<edge from-layer="927" from-port="0" to-layer="928" to-port="2" />
		<edge from-layer="928" from-port="3" to-layer="929" to-port="1" />
		<edge from-layer="929" from-port="2" to-layer="931" to-port="0" />
		<edge from-layer="930" from-port="0" to-layer="931" to-port="1" />
		<edge from-layer="931" from-port="2" to-layer="933" to-port="0" />
		<edge from-layer="932" from-port="0" to-layer="933" to-port="1" />
		<edge from-layer="933" from-port="2" to-layer="935" to-port="0" />
		<edge from-layer="934" from-port="0" to-layer="935" to-port="1" />
		<edge from-layer="935" from-port="2" to-layer="940" to-port="0" />
		<edge from-layer="936" from-port="0" to-layer="940" to-port="1" />
		<edge from-layer="937" from-port="0" to-layer="940" to-port="2" />
		<edge from-layer="938" from-port="0" to-layer="940" to-port="3" />
		<edge from-layer="939" from-port="0" to-layer="940" to-port="4" />
		<edge from-layer="940" from-port="5" to-layer="945" to-port="0" />
		<edge from-layer="941" from-port="0" to-layer="942" to-port="0" />
		<edge from-layer="942" from-port="1" to-layer="944" to-port="0" />
		<edge from-layer="943" from-port="0" to-layer="944" to-port="1" />
		<edge from-layer="944" from-port="2" to-layer="945" to-port="1" />
		<edge from-layer="945" from-port="2" to-layer="946" to-port="1" />
		<edge from-layer="946" from-port="2" to-layer="951" to-port="0" />
		<edge from-layer="946" from-port="2" to-layer="950" to-port="1" />
		<edge from-layer="946" from-port="2" to-layer="950" to-port="0" />
		<edge from-layer="946" from-port="2" to-layer="957" to-port="0" />
		<edge from-layer="946" from-port="2" to-layer="953" to-port="0" />
		<edge from-layer="947" from-port="0" to-layer="956" to-port="0" />
		<edge from-layer="948" from-port="0" to-layer="954" to-port="0" />
		<edge from-layer="949" from-port="0" to-layer="952" to-port="0" />
		<edge from-layer="950" from-port="2" to-layer="951" to-port="1" />
		<edge from-layer="951" from-port="2" to-layer="952" to-port="1" />
		<edge from-layer="952" from-port="2" to-layer="953" to-port="1" />
		<edge from-layer="953" from-port="2" to-layer="954" to-port="1" />
		<edge from-layer="954" from-port="2" to-layer="955" to-port="0" />
		<edge from-layer="955" from-port="1" to-layer="956" to-port="1" />
		<edge from-layer="956" from-port="2" to-layer="957" to-port="1" />
		<edge from-layer="957" from-port="2" to-layer="958" to-port="1" />
		<edge from-layer="958" from-port="2" to-layer="960" to-port="0" />
		<edge from-layer="959" from-port="0" to-layer="960" to-port="1" />
		<edge from-layer="960" from-port="2" to-layer="965" to-port="0" />
		<edge from-layer="961" from-port="0" to-layer="965" to-port="1" />
		<edge from-layer="962" from-port="0" to-layer="965" to-port="2" />
		<edge from-layer="963" from-port="0" to-layer="965" to-port="3" />
		<edge from-layer="964" from-port="0" to-layer="965" to-port="4" />
		<edge from-layer="965" from-port="5" to-layer="970" to-port="0" />
		<edge from-layer="966" from-port="0" to-layer="967" to-port="0" />
		<edge from-layer="967" from-port="1" to-layer="969" to-port="0" />
		<edge from-layer="968" from-port="0" to-layer="969" to-port="1" />
		<edge from-layer="969" from-port="2" to-layer="970" to-port="1" />
		<edge from-layer="970" from-port="2" to-layer="971" to-port="1" />
		<edge from-layer="971" from-port="2" to-layer="972" to-port="1" />
		<edge from-layer="972" from-port="2" to-layer="977" to-port="0" />
		<edge from-layer="973" from-port="0" to-layer="976" to-port="0" />
		<edge from-layer="974" from-port="0" to-layer="976" to-port="1" />
		<edge from-layer="975" from-port="0" to-layer="976" to-port="2" />
		<edge from-layer="976" from-port="3" to-layer="977" to-port="1" />
		<edge from-layer="977" from-port="2" to-layer="979" to-port="0" />
		<edge from-layer="978" from-port="0" to-layer="979" to-port="1" />
		<edge from-layer="979" from-port="2" to-layer="981" to-port="0" />
		<edge from-layer="980" from-port="0" to-layer="981" to-port="1" />
		<edge from-layer="981" from-port="2" to-layer="1006" to-port="0" />
		<edge from-layer="981" from-port="2" to-layer="982" to-port="0" />
		<edge from-layer="981" from-port="2" to-layer="1228" to-port="0" />
		<edge from-layer="982" from-port="1" to-layer="1004" to-port="0" />
		<edge from-layer="982" from-port="1" to-layer="993" to-port="0" />
		<edge from-layer="983" from-port="0" to-layer="990" to-port="0" />
		<edge from-layer="983" from-port="0" to-layer="993" to-port="1" />
		<edge from-layer="984" from-port="0" to-layer="986" to-port="0" />
		<edge from-layer="985" from-port="0" to-layer="986" to-port="1" />
		<edge from-layer="986" from-port="2" to-layer="996" to-port="0" />
		<edge from-layer="986" from-port="2" to-layer="988" to-port="0" />
		<edge from-layer="987" from-port="0" to-layer="988" to-port="1" />
		<edge from-layer="988" from-port="2" to-layer="993" to-port="2" />
		<edge from-layer="989" from-port="0" to-layer="991" to-port="0" />
		<edge from-layer="990" from-port="1" to-layer="991" to-port="1" />
		<edge from-layer="991" from-port="2" to-layer="993" to-port="3" />
		<edge from-layer="992" from-port="0" to-layer="993" to-port="4" />
		<edge from-layer="993" from-port="5" to-layer="1005" to-port="0" />
		<edge from-layer="994" from-port="0" to-layer="1005" to-port="1" />
		<edge from-layer="995" from-port="0" to-layer="996" to-port="1" />
		<edge from-layer="996" from-port="2" to-layer="998" to-port="0" />
		<edge from-layer="997" from-port="0" to-layer="998" to-port="1" />
		<edge from-layer="998" from-port="2" to-layer="1004" to-port="1" />
		<edge from-layer="998" from-port="2" to-layer="1001" to-port="0" />
		<edge from-layer="999" from-port="0" to-layer="1004" to-port="2" />
		<edge from-layer="1000" from-port="0" to-layer="1002" to-port="0" />
		<edge from-layer="1001" from-port="1" to-layer="1002" to-port="1" />
		<edge from-layer="1002" from-port="2" to-layer="1004" to-port="3" />
		<edge from-layer="1003" from-port="0" to-layer="1004" to-port="4" />
		<edge from-layer="1004" from-port="5" to-layer="1005" to-port="2" />
		<edge from-layer="1005" from-port="3" to-layer="1006" to-port="1" />
		<edge from-layer="1006" from-port="2" to-layer="1008" to-port="0" />
		<edge from-layer="1007" from-port="0" to-layer="1008" to-port="1" />
		<edge from-layer="1008" from-port="2" to-layer="1009" to-port="0" />
		<edge from-layer="1008" from-port="2" to-layer="1019" to-port="0" />
		<edge from-layer="1009" from-port="1" to-layer="1016" to-port="0" />
		<edge from-layer="1010" from-port="0" to-layer="1013" to-port="0" />
		<edge from-layer="1010" from-port="0" to-layer="1016" to-port="1" />
		<edge from-layer="1011" from-port="0" to-layer="1016" to-port="2" />
		<edge from-layer="1012" from-port="0" to-layer="1014" to-port="0" />
		<edge from-layer="1013" from-port="1" to-layer="1014" to-port="1" />
		<edge from-layer="1014" from-port="2" to-layer="1016" to-port="3" />
		<edge from-layer="1015" from-port="0" to-layer="1016" to-port="4" />
		<edge from-layer="1016" from-port="5" to-layer="1018" to-port="0" />
		<edge from-layer="1017" from-port="0" to-layer="1018" to-port="1" />
		<edge from-layer="1018" from-port="2" to-layer="1019" to-port="1" />
		<edge from-layer="1019" from-port="2" to-layer="1024" to-port="0" />
		<edge from-layer="1020" from-port="0" to-layer="1024" to-port="1" />
		<edge from-layer="1021" from-port="0" to-layer="1024" to-port="2" />
		<edge from-layer="1022" from-port="0" to-layer="1024" to-port="3" />
		<edge from-layer="1023" from-port="0" to-layer="1024" to-port="4" />
		<edge from-layer="1024" from-port="5" to-layer="1029" to-port="0" />
		<edge from-layer="1025" from-port="0" to-layer="1026" to-port="0" />
		<edge from-layer="1026" from-port="1" to-layer="1028" to-port="0" />
		<edge from-layer="1027" from-port="0" to-layer="1028" to-port="1" />
		<edge from-layer="1028" from-port="2" to-layer="1029" to-port="1" />
		<edge from-layer="1029" from-port="2" to-layer="1040" to-port="0" />
		<edge from-layer="1029" from-port="2" to-layer="1033" to-port="0" />
		<edge from-layer="1030" from-port="0" to-layer="1032" to-port="0" />
		<edge from-layer="1030" from-port="0" to-layer="1039" to-port="0" />
		<edge from-layer="1031" from-port="0" to-layer="1038" to-port="0" />
		<edge from-layer="1031" from-port="0" to-layer="1037" to-port="0" />
		<edge from-layer="1032" from-port="1" to-layer="1038" to-port="1" />
		<edge from-layer="1033" from-port="1" to-layer="1034" to-port="0" />
		<edge from-layer="1034" from-port="1" to-layer="1036" to-port="0" />
		<edge from-layer="1035" from-port="0" to-layer="1036" to-port="1" />
		<edge from-layer="1036" from-port="2" to-layer="1037" to-port="1" />
		<edge from-layer="1037" from-port="2" to-layer="1038" to-port="2" />
		<edge from-layer="1038" from-port="3" to-layer="1039" to-port="1" />
		<edge from-layer="1039" from-port="2" to-layer="1040" to-port="1" />
		<edge from-layer="1040" from-port="2" to-layer="1042" to-port="0" />
		<edge from-layer="1041" from-port="0" to-layer="1042" to-port="1" />
		<edge from-layer="1042" from-port="2" to-layer="1044" to-port="0" />
		<edge from-layer="1043" from-port="0" to-layer="1044" to-port="1" />
		<edge from-layer="1044" from-port="2" to-layer="1045" to-port="1" />
		<edge from-layer="1045" from-port="2" to-layer="1047" to-port="0" />
		<edge from-layer="1046" from-port="0" to-layer="1047" to-port="1" />
		<edge from-layer="1047" from-port="2" to-layer="1049" to-port="0" />
		<edge from-layer="1048" from-port="0" to-layer="1049" to-port="1" />
		<edge from-layer="1049" from-port="2" to-layer="1054" to-port="0" />
		<edge from-layer="1050" from-port="0" to-layer="1054" to-port="1" />
		<edge from-layer="1051" from-port="0" to-layer="1054" to-port="2" />
		<edge from-layer="1052" from-port="0" to-layer="1054" to-port="3" />
		<edge from-layer="1053" from-port="0" to-layer="1054" to-port="4" />
		<edge from-layer="1054" from-port="5" to-layer="1059" to-port="0" />
		<edge from-layer="1055" from-port="0" to-layer="1056" to-port="0" />
		<edge from-layer="1056" from-port="1" to-layer="1058" to-port="0" />
		<edge from-layer="1057" from-port="0" to-layer="1058" to-port="1" />
		<edge from-layer="1058" from-port="2" to-layer="1059" to-port="1" />
		<edge from-layer="1059" from-port="2" to-layer="1063" to-port="0" />
		<edge from-layer="1059" from-port="2" to-layer="1070" to-port="0" />
		<edge from-layer="1060" from-port="0" to-layer="1062" to-port="0" />
		<edge from-layer="1060" from-port="0" to-layer="1069" to-port="0" />
		<edge from-layer="1061" from-port="0" to-layer="1067" to-port="0" />
		<edge from-layer="1061" from-port="0" to-layer="1068" to-port="0" />
		<edge from-layer="1062" from-port="1" to-layer="1068" to-port="1" />
		<edge from-layer="1063" from-port="1" to-layer="1064" to-port="0" />
		<edge from-layer="1064" from-port="1" to-layer="1066" to-port="0" />
		<edge from-layer="1065" from-port="0" to-layer="1066" to-port="1" />
		<edge from-layer="1066" from-port="2" to-layer="1067" to-port="1" />
		<edge from-layer="1067" from-port="2" to-layer="1068" to-port="2" />
		<edge from-layer="1068" from-port="3" to-layer="1069" to-port="1" />
		<edge from-layer="1069" from-port="2" to-layer="1070" to-port="1" />
		<edge from-layer="1070" from-port="2" to-layer="1072" to-port="0" />
		<edge from-layer="1070" from-port="2" to-layer="1076" to-port="0" />
		<edge from-layer="1071" from-port="0" to-layer="1072" to-port="1" />
		<edge from-layer="1072" from-port="2" to-layer="1073" to-port="0" />
		<edge from-layer="1073" from-port="1" to-layer="1075" to-port="0" />
		<edge from-layer="1074" from-port="0" to-layer="1075" to-port="1" />
		<edge from-layer="1075" from-port="2" to-layer="1076" to-port="1" />
		<edge from-layer="1076" from-port="2" to-layer="1078" to-port="0" />
		<edge from-layer="1077" from-port="0" to-layer="1078" to-port="1" />
		<edge from-layer="1078" from-port="2" to-layer="1080" to-port="0" />
		<edge from-layer="1079" from-port="0" to-layer="1080" to-port="1" />
		<edge from-layer="1080" from-port="2" to-layer="1082" to-port="0" />
		<edge from-layer="1081" from-port="0" to-layer="1082" to-port="1" />
		<edge from-layer="1082" from-port="2" to-layer="1083" to-port="1" />
		<edge from-layer="1083" from-port="2" to-layer="1085" to-port="0" />
		<edge from-layer="1084" from-port="0" to-layer="1085" to-port="1" />
		<edge from-layer="1085" from-port="2" to-layer="1087" to-port="0" />
		<edge from-layer="1086" from-port="0" to-layer="1087" to-port="1" />
		<edge from-layer="1087" from-port="2" to-layer="1092" to-port="0" />
		<edge from-layer="1088" from-port="0" to-layer="1092" to-port="1" />
		<edge from-layer="1089" from-port="0" to-layer="1092" to-port="2" />
		<edge from-layer="1090" from-port="0" to-layer="1092" to-port="3" />
		<edge from-layer="1091" from-port="0" to-layer="1092" to-port="4" />
		<edge from-layer="1092" from-port="5" to-layer="1097" to-port="0" />
		<edge from-layer="1093" from-port="0" to-layer="1094" to-port="0" />
		<edge from-layer="1094" from-port="1" to-layer="1096" to-port="0" />
		<edge from-layer="1095" from-port="0" to-layer="1096" to-port="1" />
		<edge from-layer="1096" from-port="2" to-layer="1097" to-port="1" />
		<edge from-layer="1097" from-port="2" to-layer="1101" to-port="0" />
		<edge from-layer="1097" from-port="2" to-layer="1108" to-port="0" />
		<edge from-layer="1098" from-port="0" to-layer="1100" to-port="0" />
		<edge from-layer="1098" from-port="0" to-layer="1107" to-port="0" />
		<edge from-layer="1099" from-port="0" to-layer="1105" to-port="0" />
		<edge from-layer="1099" from-port="0" to-layer="1106" to-port="0" />
		<edge from-layer="1100" from-port="1" to-layer="1106" to-port="1" />
		<edge from-layer="1101" from-port="1" to-layer="1102" to-port="0" />
		<edge from-layer="1102" from-port="1" to-layer="1104" to-port="0" />
		<edge from-layer="1103" from-port="0" to-layer="1104" to-port="1" />
		<edge from-layer="1104" from-port="2" to-layer="1105" to-port="1" />
		<edge from-layer="1105" from-port="2" to-layer="1106" to-port="2" />
		<edge from-layer="1106" from-port="3" to-layer="1107" to-port="1" />
		<edge from-layer="1107" from-port="2" to-layer="1108" to-port="1" />
		<edge from-layer="1108" from-port="2" to-layer="1114" to-port="0" />
		<edge from-layer="1108" from-port="2" to-layer="1110" to-port="0" />
		<edge from-layer="1109" from-port="0" to-layer="1110" to-port="1" />
		<edge from-layer="1110" from-port="2" to-layer="1111" to-port="0" />
		<edge from-layer="1111" from-port="1" to-layer="1113" to-port="0" />
		<edge from-layer="1112" from-port="0" to-layer="1113" to-port="1" />
		<edge from-layer="1113" from-port="2" to-layer="1114" to-port="1" />
		<edge from-layer="1114" from-port="2" to-layer="1116" to-port="0" />
		<edge from-layer="1115" from-port="0" to-layer="1116" to-port="1" />
		<edge from-layer="1116" from-port="2" to-layer="1118" to-port="0" />
		<edge from-layer="1117" from-port="0" to-layer="1118" to-port="1" />
		<edge from-layer="1118" from-port="2" to-layer="1120" to-port="0" />
		<edge from-layer="1119" from-port="0" to-layer="1120" to-port="1" />
		<edge from-layer="1120" from-port="2" to-layer="1121" to-port="1" />
		<edge from-layer="1121" from-port="2" to-layer="1123" to-port="0" />
		<edge from-layer="1122" from-port="0" to-layer="1123" to-port="1" />
		<edge from-layer="1123" from-port="2" to-layer="1125" to-port="0" />
		<edge from-layer="1124" from-port="0" to-layer="1125" to-port="1" />
		<edge from-layer="1125" from-port="2" to-layer="1130" to-port="0" />
		<edge from-layer="1126" from-port="0" to-layer="1130" to-port="1" />
		<edge from-layer="1127" from-port="0" to-layer="1130" to-port="2" />
		<edge from-layer="1128" from-port="0" to-layer="1130" to-port="3" />
		<edge from-layer="1129" from-port="0" to-layer="1130" to-port="4" />
		<edge from-layer="1130" from-port="5" to-layer="1135" to-port="0" />
		<edge from-layer="1131" from-port="0" to-layer="1132" to-port="0" />
		<edge from-layer="1132" from-port="1" to-layer="1134" to-port="0" />
		<edge from-layer="1133" from-port="0" to-layer="1134" to-port="1" />
		<edge from-layer="1134" from-port="2" to-layer="1135" to-port="1" />
		<edge from-layer="1135" from-port="2" to-layer="1139" to-port="0" />
		<edge from-layer="1135" from-port="2" to-layer="1146" to-port="0" />
		<edge from-layer="1136" from-port="0" to-layer="1138" to-port="0" />
		<edge from-layer="1136" from-port="0" to-layer="1145" to-port="0" />
		<edge from-layer="1137" from-port="0" to-layer="1143" to-port="0" />
		<edge from-layer="1137" from-port="0" to-layer="1144" to-port="0" />
		<edge from-layer="1138" from-port="1" to-layer="1144" to-port="1" />
		<edge from-layer="1139" from-port="1" to-layer="1140" to-port="0" />
		<edge from-layer="1140" from-port="1" to-layer="1142" to-port="0" />
		<edge from-layer="1141" from-port="0" to-layer="1142" to-port="1" />
		<edge from-layer="1142" from-port="2" to-layer="1143" to-port="1" />
		<edge from-layer="1143" from-port="2" to-layer="1144" to-port="2" />
		<edge from-layer="1144" from-port="3" to-layer="1145" to-port="1" />
		<edge from-layer="1145" from-port="2" to-layer="1146" to-port="1" />
		<edge from-layer="1146" from-port="2" to-layer="1148" to-port="0" />
		<edge from-layer="1146" from-port="2" to-layer="1152" to-port="0" />
		<edge from-layer="1147" from-port="0" to-layer="1148" to-port="1" />
		<edge from-layer="1148" from-port="2" to-layer="1149" to-port="0" />
		<edge from-layer="1149" from-port="1" to-layer="1151" to-port="0" />
		<edge from-layer="1150" from-port="0" to-layer="1151" to-port="1" />
		<edge from-layer="1151" from-port="2" to-layer="1152" to-port="1" />
		<edge from-layer="1152" from-port="2" to-layer="1154" to-port="0" />
		<edge from-layer="1153" from-port="0" to-layer="1154" to-port="1" />
		<edge from-layer="1154" from-port="2" to-layer="1156" to-port="0" />
		<edge from-layer="1155" from-port="0" to-layer="1156" to-port="1" />
		<edge from-layer="1156" from-port="2" to-layer="1167" to-port="0" />
		<edge from-layer="1156" from-port="2" to-layer="1160" to-port="0" />
		<edge from-layer="1157" from-port="0" to-layer="1159" to-port="0" />
		<edge from-layer="1157" from-port="0" to-layer="1166" to-port="0" />
		<edge from-layer="1158" from-port="0" to-layer="1164" to-port="0" />
		<edge from-layer="1158" from-port="0" to-layer="1165" to-port="0" />
		<edge from-layer="1159" from-port="1" to-layer="1165" to-port="1" />
		<edge from-layer="1160" from-port="1" to-layer="1161" to-port="0" />
		<edge from-layer="1161" from-port="1" to-layer="1163" to-port="0" />
		<edge from-layer="1162" from-port="0" to-layer="1163" to-port="1" />
		<edge from-layer="1163" from-port="2" to-layer="1164" to-port="1" />
		<edge from-layer="1164" from-port="2" to-layer="1165" to-port="2" />
		<edge from-layer="1165" from-port="3" to-layer="1166" to-port="1" />
		<edge from-layer="1166" from-port="2" to-layer="1167" to-port="1" />
		<edge from-layer="1167" from-port="2" to-layer="1168" to-port="0" />
		<edge from-layer="1168" from-port="1" to-layer="1171" to-port="0" />
		<edge from-layer="1169" from-port="0" to-layer="1171" to-port="1" />
		<edge from-layer="1170" from-port="0" to-layer="1171" to-port="2" />
		<edge from-layer="1171" from-port="4" to-layer="1312" to-port="0" />
		<edge from-layer="1171" from-port="3" to-layer="1271" to-port="0" />
		<edge from-layer="1171" from-port="3" to-layer="1247" to-port="0" />
		<edge from-layer="1171" from-port="5" to-layer="1172" to-port="0" />
		<edge from-layer="1172" from-port="1" to-layer="1174" to-port="0" />
		<edge from-layer="1173" from-port="0" to-layer="1174" to-port="1" />
		<edge from-layer="1174" from-port="2" to-layer="1175" to-port="1" />
		<edge from-layer="1175" from-port="2" to-layer="1177" to-port="0" />
		<edge from-layer="1176" from-port="0" to-layer="1177" to-port="1" />
		<edge from-layer="1177" from-port="2" to-layer="1198" to-port="0" />
		<edge from-layer="1178" from-port="0" to-layer="1182" to-port="0" />
		<edge from-layer="1179" from-port="0" to-layer="1181" to-port="0" />
		<edge from-layer="1180" from-port="0" to-layer="1181" to-port="1" />
		<edge from-layer="1181" from-port="2" to-layer="1182" to-port="1" />
		<edge from-layer="1182" from-port="2" to-layer="1184" to-port="0" />
		<edge from-layer="1183" from-port="0" to-layer="1184" to-port="1" />
		<edge from-layer="1184" from-port="2" to-layer="1189" to-port="0" />
		<edge from-layer="1185" from-port="0" to-layer="1189" to-port="1" />
		<edge from-layer="1186" from-port="0" to-layer="1189" to-port="2" />
		<edge from-layer="1187" from-port="0" to-layer="1189" to-port="3" />
		<edge from-layer="1188" from-port="0" to-layer="1189" to-port="4" />
		<edge from-layer="1189" from-port="5" to-layer="1191" to-port="0" />
		<edge from-layer="1190" from-port="0" to-layer="1191" to-port="1" />
		<edge from-layer="1191" from-port="2" to-layer="1193" to-port="0" />
		<edge from-layer="1192" from-port="0" to-layer="1193" to-port="1" />
		<edge from-layer="1193" from-port="2" to-layer="1194" to-port="0" />
		<edge from-layer="1194" from-port="1" to-layer="1196" to-port="0" />
		<edge from-layer="1195" from-port="0" to-layer="1196" to-port="1" />
		<edge from-layer="1196" from-port="3" to-layer="1198" to-port="2" />
		<edge from-layer="1196" from-port="2" to-layer="1198" to-port="1" />
		<edge from-layer="1197" from-port="0" to-layer="1198" to-port="3" />
		<edge from-layer="1198" from-port="4" to-layer="1199" to-port="0" />
		<edge from-layer="1199" from-port="1" to-layer="1200" to-port="0" />
		<edge from-layer="1200" from-port="1" to-layer="1211" to-port="0" />
		<edge from-layer="1200" from-port="1" to-layer="1203" to-port="0" />
		<edge from-layer="1201" from-port="0" to-layer="1236" to-port="1" />
		<edge from-layer="1201" from-port="0" to-layer="1203" to-port="1" />
		<edge from-layer="1201" from-port="0" to-layer="1281" to-port="1" />
		<edge from-layer="1201" from-port="0" to-layer="1305" to-port="1" />
		<edge from-layer="1201" from-port="0" to-layer="1312" to-port="1" />
		<edge from-layer="1202" from-port="0" to-layer="1203" to-port="2" />
		<edge from-layer="1203" from-port="3" to-layer="1205" to-port="0" />
		<edge from-layer="1204" from-port="0" to-layer="1205" to-port="1" />
		<edge from-layer="1205" from-port="2" to-layer="1207" to-port="0" />
		<edge from-layer="1205" from-port="2" to-layer="1212" to-port="0" />
		<edge from-layer="1206" from-port="0" to-layer="1207" to-port="1" />
		<edge from-layer="1207" from-port="2" to-layer="1225" to-port="0" />
		<edge from-layer="1208" from-port="0" to-layer="1219" to-port="0" />
		<edge from-layer="1209" from-port="0" to-layer="1273" to-port="1" />
		<edge from-layer="1209" from-port="0" to-layer="1211" to-port="1" />
		<edge from-layer="1210" from-port="0" to-layer="1211" to-port="2" />
		<edge from-layer="1211" from-port="3" to-layer="1215" to-port="0" />
		<edge from-layer="1212" from-port="1" to-layer="1214" to-port="0" />
		<edge from-layer="1213" from-port="0" to-layer="1214" to-port="1" />
		<edge from-layer="1214" from-port="2" to-layer="1215" to-port="1" />
		<edge from-layer="1215" from-port="2" to-layer="1216" to-port="0" />
		<edge from-layer="1216" from-port="1" to-layer="1218" to-port="0" />
		<edge from-layer="1217" from-port="0" to-layer="1218" to-port="1" />
		<edge from-layer="1218" from-port="2" to-layer="1223" to-port="0" />
		<edge from-layer="1218" from-port="2" to-layer="1221" to-port="0" />
		<edge from-layer="1218" from-port="2" to-layer="1224" to-port="2" />
		<edge from-layer="1218" from-port="2" to-layer="1219" to-port="1" />
		<edge from-layer="1219" from-port="2" to-layer="1225" to-port="1" />
		<edge from-layer="1220" from-port="0" to-layer="1221" to-port="1" />
		<edge from-layer="1221" from-port="2" to-layer="1224" to-port="0" />
		<edge from-layer="1222" from-port="0" to-layer="1223" to-port="1" />
		<edge from-layer="1223" from-port="2" to-layer="1224" to-port="1" />
		<edge from-layer="1224" from-port="3" to-layer="1225" to-port="2" />
		<edge from-layer="1225" from-port="3" to-layer="1331" to-port="0" />
		<edge from-layer="1226" from-port="0" to-layer="1231" to-port="0" />
		<edge from-layer="1227" from-port="0" to-layer="1228" to-port="1" />
		<edge from-layer="1228" from-port="2" to-layer="1230" to-port="0" />
		<edge from-layer="1229" from-port="0" to-layer="1230" to-port="1" />
		<edge from-layer="1230" from-port="2" to-layer="1231" to-port="1" />
		<edge from-layer="1231" from-port="2" to-layer="1234" to-port="0" />
		<edge from-layer="1232" from-port="0" to-layer="1234" to-port="1" />
		<edge from-layer="1233" from-port="0" to-layer="1234" to-port="2" />
		<edge from-layer="1234" from-port="5" to-layer="1236" to-port="0" />
		<edge from-layer="1234" from-port="6" to-layer="1305" to-port="0" />
		<edge from-layer="1234" from-port="4" to-layer="1244" to-port="0" />
		<edge from-layer="1234" from-port="3" to-layer="1245" to-port="0" />
		<edge from-layer="1235" from-port="0" to-layer="1236" to-port="2" />
		<edge from-layer="1236" from-port="3" to-layer="1237" to-port="0" />
		<edge from-layer="1237" from-port="1" to-layer="1238" to-port="0" />
		<edge from-layer="1238" from-port="1" to-layer="1240" to-port="0" />
		<edge from-layer="1239" from-port="0" to-layer="1240" to-port="1" />
		<edge from-layer="1240" from-port="2" to-layer="1242" to-port="0" />
		<edge from-layer="1241" from-port="0" to-layer="1242" to-port="1" />
		<edge from-layer="1242" from-port="2" to-layer="1303" to-port="0" />
		<edge from-layer="1243" from-port="0" to-layer="1244" to-port="1" />
		<edge from-layer="1244" from-port="2" to-layer="1245" to-port="1" />
		<edge from-layer="1245" from-port="2" to-layer="1246" to-port="0" />
		<edge from-layer="1246" from-port="1" to-layer="1292" to-port="0" />
		<edge from-layer="1247" from-port="1" to-layer="1258" to-port="0" />
		<edge from-layer="1247" from-port="1" to-layer="1269" to-port="0" />
		<edge from-layer="1248" from-port="0" to-layer="1255" to-port="0" />
		<edge from-layer="1248" from-port="0" to-layer="1258" to-port="1" />
		<edge from-layer="1249" from-port="0" to-layer="1251" to-port="0" />
		<edge from-layer="1250" from-port="0" to-layer="1251" to-port="1" />
		<edge from-layer="1251" from-port="2" to-layer="1253" to-port="0" />
		<edge from-layer="1251" from-port="2" to-layer="1261" to-port="0" />
		<edge from-layer="1252" from-port="0" to-layer="1253" to-port="1" />
		<edge from-layer="1253" from-port="2" to-layer="1258" to-port="2" />
		<edge from-layer="1254" from-port="0" to-layer="1256" to-port="0" />
		<edge from-layer="1255" from-port="1" to-layer="1256" to-port="1" />
		<edge from-layer="1256" from-port="2" to-layer="1258" to-port="3" />
		<edge from-layer="1257" from-port="0" to-layer="1258" to-port="4" />
		<edge from-layer="1258" from-port="5" to-layer="1270" to-port="0" />
		<edge from-layer="1259" from-port="0" to-layer="1270" to-port="1" />
		<edge from-layer="1260" from-port="0" to-layer="1261" to-port="1" />
		<edge from-layer="1261" from-port="2" to-layer="1263" to-port="0" />
		<edge from-layer="1262" from-port="0" to-layer="1263" to-port="1" />
		<edge from-layer="1263" from-port="2" to-layer="1266" to-port="0" />
		<edge from-layer="1263" from-port="2" to-layer="1269" to-port="1" />
		<edge from-layer="1264" from-port="0" to-layer="1269" to-port="2" />
		<edge from-layer="1265" from-port="0" to-layer="1267" to-port="0" />
		<edge from-layer="1266" from-port="1" to-layer="1267" to-port="1" />
		<edge from-layer="1267" from-port="2" to-layer="1269" to-port="3" />
		<edge from-layer="1268" from-port="0" to-layer="1269" to-port="4" />
		<edge from-layer="1269" from-port="5" to-layer="1270" to-port="2" />
		<edge from-layer="1270" from-port="3" to-layer="1271" to-port="1" />
		<edge from-layer="1271" from-port="2" to-layer="1315" to-port="0" />
		<edge from-layer="1271" from-port="2" to-layer="1273" to-port="0" />
		<edge from-layer="1272" from-port="0" to-layer="1273" to-port="2" />
		<edge from-layer="1273" from-port="3" to-layer="1278" to-port="0" />
		<edge from-layer="1274" from-port="0" to-layer="1278" to-port="1" />
		<edge from-layer="1275" from-port="0" to-layer="1278" to-port="2" />
		<edge from-layer="1276" from-port="0" to-layer="1278" to-port="3" />
		<edge from-layer="1277" from-port="0" to-layer="1278" to-port="4" />
		<edge from-layer="1278" from-port="5" to-layer="1279" to-port="0" />
		<edge from-layer="1279" from-port="1" to-layer="1281" to-port="0" />
		<edge from-layer="1280" from-port="0" to-layer="1281" to-port="2" />
		<edge from-layer="1281" from-port="3" to-layer="1283" to-port="0" />
		<edge from-layer="1281" from-port="3" to-layer="1284" to-port="0" />
		<edge from-layer="1282" from-port="0" to-layer="1283" to-port="1" />
		<edge from-layer="1283" from-port="2" to-layer="1289" to-port="0" />
		<edge from-layer="1284" from-port="1" to-layer="1286" to-port="0" />
		<edge from-layer="1285" from-port="0" to-layer="1286" to-port="1" />
		<edge from-layer="1286" from-port="2" to-layer="1288" to-port="0" />
		<edge from-layer="1287" from-port="0" to-layer="1288" to-port="1" />
		<edge from-layer="1288" from-port="2" to-layer="1289" to-port="1" />
		<edge from-layer="1289" from-port="2" to-layer="1291" to-port="0" />
		<edge from-layer="1290" from-port="0" to-layer="1291" to-port="1" />
		<edge from-layer="1291" from-port="2" to-layer="1292" to-port="1" />
		<edge from-layer="1292" from-port="2" to-layer="1294" to-port="0" />
		<edge from-layer="1293" from-port="0" to-layer="1294" to-port="1" />
		<edge from-layer="1294" from-port="2" to-layer="1295" to-port="0" />
		<edge from-layer="1295" from-port="1" to-layer="1297" to-port="0" />
		<edge from-layer="1296" from-port="0" to-layer="1297" to-port="1" />
		<edge from-layer="1297" from-port="2" to-layer="1299" to-port="0" />
		<edge from-layer="1298" from-port="0" to-layer="1299" to-port="1" />
		<edge from-layer="1299" from-port="2" to-layer="1300" to-port="0" />
		<edge from-layer="1300" from-port="1" to-layer="1302" to-port="0" />
		<edge from-layer="1301" from-port="0" to-layer="1302" to-port="1" />
		<edge from-layer="1302" from-port="2" to-layer="1303" to-port="1" />
		<edge from-layer="1303" from-port="2" to-layer="1309" to-port="0" />
		<edge from-layer="1304" from-port="0" to-layer="1305" to-port="2" />
		<edge from-layer="1305" from-port="3" to-layer="1306" to-port="0" />
		<edge from-layer="1306" from-port="1" to-layer="1308" to-port="0" />
		<edge from-layer="1307" from-port="0" to-layer="1308" to-port="1" />
		<edge from-layer="1308" from-port="2" to-layer="1309" to-port="1" />
		<edge from-layer="1309" from-port="2" to-layer="1310" to-port="0" />
		<edge from-layer="1310" from-port="1" to-layer="1330" to-port="0" />
		<edge from-layer="1311" from-port="0" to-layer="1312" to-port="2" />
		<edge from-layer="1312" from-port="3" to-layer="1313" to-port="0" />
		<edge from-layer="1313" from-port="1" to-layer="1329" to-port="0" />
		<edge from-layer="1314" from-port="0" to-layer="1315" to-port="1" />
		<edge from-layer="1315" from-port="2" to-layer="1316" to-port="0" />
		<edge from-layer="1315" from-port="2" to-layer="1326" to-port="0" />
		<edge from-layer="1316" from-port="1" to-layer="1323" to-port="0" />
		<edge from-layer="1317" from-port="0" to-layer="1320" to-port="0" />
		<edge from-layer="1317" from-port="0" to-layer="1323" to-port="1" />
		<edge from-layer="1318" from-port="0" to-layer="1323" to-port="2" />
		<edge from-layer="1319" from-port="0" to-layer="1321" to-port="0" />
		<edge from-layer="1320" from-port="1" to-layer="1321" to-port="1" />
		<edge from-layer="1321" from-port="2" to-layer="1323" to-port="3" />
		<edge from-layer="1322" from-port="0" to-layer="1323" to-port="4" />
		<edge from-layer="1323" from-port="5" to-layer="1325" to-port="0" />
		<edge from-layer="1324" from-port="0" to-layer="1325" to-port="1" />
		<edge from-layer="1325" from-port="2" to-layer="1326" to-port="1" />
		<edge from-layer="1326" from-port="2" to-layer="1327" to-port="0" />
		<edge from-layer="1327" from-port="1" to-layer="1328" to-port="0" />
	</edges>
	<rt_info>
		<info name="OpenVINO Runtime" value="2026.5.1-23908-ab249a03430-releases/2026/5.1" />
		<nncf>
			<friendly_names_were_updated value="True" />
			<quantization>
				<advanced_parameters value="{'overflow_fix': 'disable', 'quantize_outputs': False, 'inplace_statistics': True, 'disable_channel_alignment': True, 'disable_bias_correction': False, 'batchwise_statistics': None, 'activations_quantization_params': None, 'weights_quantization_params': None, 'quantizer_propagation_rule': '3', 'activations_range_estimator_params': {'min': {'statistics_type': None, 'aggregator_type': None, 'clipping_value': None, 'quantile_outlier_prob': 0.0001}, 'max': {'statistics_type': None, 'aggregator_type': None, 'clipping_value': None, 'quantile_outlier_prob': 0.0001}}, 'weights_range_estimator_params': {'min': {'statistics_type': None, 'aggregator_type': None, 'clipping_value': None, 'quantile_outlier_prob': 0.0001}, 'max': {'statistics_type': None, 'aggregator_type': None, 'clipping_value': None, 'quantile_outlier_prob': 0.0001}}, 'bias_correction_params': {'apply_for_all_nodes': False, 'threshold': None}, 'smooth_quant_alphas': {'convolution': -1, 'matmul': 0.6}, 'smooth_quant_alpha': None, 'backend_params': {}}" />
				<fast_bias_correction value="True" />
				<ignored_scope>
					<names value="['back_azimuth_deg', 'heads//Where', 'heads//Mul_7', 'heads//Atan', 'heads//Div_3', 'heads//Add_11', 'heads//Abs', 'heads//Add_10', 'heads//Gather_4', 'heads//Neg', 'heads//AveragePool_1', 'heads//Pad', 'Split_56680', 'heads//Cast_2', 'heads//Reshape_18', 'heads//Transpose_8', 'heads//Slice_9', 'heads//Reshape_17', 'heads//Concat_5', 'heads//ConstantOfShape', 'heads//ReduceSum', 'heads//Mul_6', 'heads//Unsqueeze_3', 'heads//AveragePool', 'heads//Split', 'heads//Cast', 'heads//out/Conv', 'Reshape_56502', 'Concat_56501', 'Broadcast_56497', 'Subtract_56496', 'ShapeOf_56493', 'ShapeOf_56492', 'heads//out/Conv/WithoutBiases', 'heads//Mul_5', 'heads//Mul_4', 'heads//Add_6', 'heads//Erf_2', 'heads//Div_2', 'heads//decoder.2/Conv', 'Reshape_56479', 'Concat_56478', 'Broadcast_56474', 'Subtract_56473', 'ShapeOf_56470', 'ShapeOf_56469', 'heads//Transpose_6', 'heads//Reshape_9', 'heads//Add_5', 'heads//Unsqueeze_2', 'heads//Transpose_5', 'heads//Mul_3', 'heads//Mul_2', 'heads//Add_4', 'heads//Erf_1', 'heads//Div_1', 'heads//decoder.1/Conv', 'Reshape_56445', 'Concat_56444', 'Broadcast_56440', 'Subtract_56439', 'ShapeOf_56436', 'ShapeOf_56435', 'heads//Transpose_4', 'heads//Reshape_7', 'heads//Add_3', 'heads//Unsqueeze_1', 'heads//Transpose_3', 'heads//Mul_1', 'heads//Mul', 'heads//Add_2', 'heads//Erf', 'heads//Div', 'heads//decoder.0/Conv', 'Reshape_56411', 'Concat_56410', 'Broadcast_56406', 'Subtract_56405', 'ShapeOf_56402', 'ShapeOf_56401', 'heads//Transpose_2', 'heads//Reshape_5', 'heads//Add_1', 'heads//Unsqueeze', 'heads//Transpose_1', 'heads//widen/Conv', 'Reshape_56383', 'Concat_56382', 'Broadcast_56378', 'Subtract_56377', 'ShapeOf_56374', 'ShapeOf_56373', 'heads//Reshape_3', 'heads//Concat_1', 'heads//Slice_2', 'Broadcast_56362', 'ShapeOf_56361', 'heads//Shape_1', 'heads//Transpose', 'heads//Reshape_2', 'heads//Concat', 'heads//Slice_1', 'Broadcast_56344', 'ShapeOf_56343', 'heads//Reshape_1', 'heads//Add', 'heads//Mod', 'heads//Shape', 'backbone//ln_f/LayerNormalization', 'Multiply_56320', 'MVN_56312', 'Range_56311', 'backbone//h.1/Add_1', 'backbone//h.1/mlp/c_proj/Add', 'backbone//h.1/mlp/Mul_5', 'backbone//h.1/mlp/Mul_4', 'backbone//h.1/mlp/Add_1', 'backbone//h.1/mlp/Tanh', 'backbone//h.1/mlp/Mul_3', 'backbone//h.1/mlp/Add', 'backbone//h.1/mlp/Mul_2', 'backbone//h.1/mlp/Mul_1', 'backbone//h.1/mlp/Mul', 'backbone//h.1/mlp/c_fc/Add', 'backbone//h.1/ln_2/LayerNormalization', 'Multiply_56282', 'MVN_56274', 'Range_56273', 'backbone//h.1/Add', 'backbone//h.1/attn/c_proj/Add', 'backbone//h.1/attn/Reshape_9', 'backbone//h.1/attn/Concat_3', 'backbone//h.1/attn/Slice_9', 'Broadcast_56255', 'ShapeOf_56254', 'backbone//h.1/attn/Shape_4', 'backbone//h.1/attn/Transpose_3', 'backbone//h.1/attn/MatMul_1', 'backbone//h.1/attn/Transpose_1', 'backbone//h.1/attn/Reshape_8', 'backbone//h.1/attn/Concat_2', 'backbone//h.1/attn/Slice_8', 'Broadcast_56227', 'ShapeOf_56226', 'backbone//h.1/attn/Reshape_7', 'backbone//h.1/attn/Add_3', 'backbone//h.1/attn/Mod_2', 'backbone//h.1/attn/Shape_3', 'backbone//h.1/attn/Slice_2', 'Broadcast_56098', 'ShapeOf_56097', 'backbone//h.1/attn/Mul_1', 'backbone//h.1/attn/Div', 'backbone//h.1/attn/Add', 'backbone//h.1/attn/Gather', 'backbone//h.1/attn/Shape', 'backbone//h.1/attn/c_attn/Add', 'backbone//h.1/ln_1/LayerNormalization', 'Multiply_55985', 'MVN_55977', 'Range_55976', 'backbone//h.0/Add_1', 'backbone//h.0/mlp/c_proj/Add', 'backbone//h.0/mlp/Mul_5', 'backbone//h.0/mlp/Mul_4', 'backbone//h.0/mlp/Add_1', 'backbone//h.0/mlp/Tanh', 'backbone//h.0/mlp/Mul_3', 'backbone//h.0/mlp/Add', 'backbone//h.0/mlp/Mul_2', 'backbone//h.0/mlp/Mul_1', 'backbone//h.0/mlp/Mul', 'backbone//h.0/mlp/c_fc/Add', 'backbone//h.0/ln_2/LayerNormalization', 'Multiply_55947', 'MVN_55939', 'Range_55938', 'backbone//h.0/Add', 'backbone//h.0/attn/c_proj/Add', 'backbone//h.0/attn/Reshape_9', 'backbone//h.0/attn/Concat_3', 'backbone//h.0/attn/Slice_9', 'Broadcast_55920', 'ShapeOf_55919', 'backbone//h.0/attn/Shape_4', 'backbone//h.0/attn/Transpose_3', 'backbone//h.0/attn/MatMul_1', 'backbone//h.0/attn/Transpose_1', 'backbone//h.0/attn/Reshape_8', 'backbone//h.0/attn/Concat_2', 'backbone//h.0/attn/Slice_8', 'Broadcast_55892', 'ShapeOf_55891', 'backbone//h.0/attn/Reshape_7', 'backbone//h.0/attn/Add_3', 'backbone//h.0/attn/Mod_2', 'backbone//h.0/attn/Shape_3', 'backbone//h.0/attn/Slice_2', 'Broadcast_55763', 'ShapeOf_55762', 'backbone//h.0/attn/Mul_1', 'backbone//h.0/attn/Div', 'backbone//h.0/attn/Add', 'backbone//h.0/attn/Gather', 'backbone//h.0/attn/Shape', 'backbone//h.0/attn/c_attn/Add', 'backbone//h.0/ln_1/LayerNormalization', 'Multiply_55650', 'MVN_55642', 'Range_55641', 'embedder//Reshape_3', 'embedder//Concat_2', 'embedder//Slice_3', 'Broadcast_55628', 'ShapeOf_55627', 'embedder//Shape_2', 'embedder//Transpose_3', 'embedder//Reshape_2', 'embedder//Concat_1', 'embedder//Slice_2', 'Broadcast_55566', 'ShapeOf_55565', 'embedder//Reshape_1', 'embedder//Add', 'embedder//Mod', 'embedder//Shape_1', 'embedder//Slice', 'embedder//Unsqueeze', 'embedder//Mul', 'embedder//Cast_1', 'embedder//Cast', 'embedder//Div', 'embedder//Gather', 'embedder//Shape', 'embedder//blocks.3/mix/Conv', 'Reshape_55470', 'Concat_55469', 'Broadcast_55465', 'Subtract_55464', 'ShapeOf_55461', 'ShapeOf_55460', 'embedder//blocks.3/mix/Conv/WithoutBiases', 'embedder//blocks.3/branches/branches.1/Mul_1', 'embedder//blocks.3/branches/branches.1/Mul', 'embedder//blocks.3/branches/branches.1/Add', 'embedder//blocks.3/branches/branches.1/Erf', 'embedder//blocks.3/branches/branches.1/Div', 'embedder//blocks.3/branches/branches.0/Conv', 'Reshape_55447', 'Concat_55446', 'Broadcast_55442', 'Subtract_55441', 'ShapeOf_55438', 'ShapeOf_55437', 'embedder//blocks.2/mix/Conv', 'Reshape_55432', 'Concat_55431', 'Broadcast_55427', 'Subtract_55426', 'ShapeOf_55423', 'ShapeOf_55422', 'embedder//blocks.2/branches/branches.1/Mul_1', 'embedder//blocks.2/branches/branches.1/Mul', 'embedder//blocks.2/branches/branches.1/Add', 'embedder//blocks.2/branches/branches.1/Erf', 'embedder//blocks.2/branches/branches.1/Div', 'embedder//blocks.2/branches/branches.0/Conv', 'Reshape_55409', 'Concat_55408', 'Broadcast_55404', 'Subtract_55403', 'ShapeOf_55400', 'ShapeOf_55399', 'embedder//blocks.1/mix/Conv', 'Reshape_55394', 'Concat_55393', 'Broadcast_55389', 'Subtract_55388', 'ShapeOf_55385', 'ShapeOf_55384', 'embedder//blocks.1/branches/branches.1/Mul_1', 'embedder//blocks.1/branches/branches.1/Mul', 'embedder//blocks.1/branches/branches.1/Add', 'embedder//blocks.1/branches/branches.1/Erf', 'embedder//blocks.1/branches/branches.1/Div', 'embedder//blocks.1/branches/branches.0/Conv', 'Reshape_55371', 'Concat_55370', 'Broadcast_55366', 'Subtract_55365', 'ShapeOf_55362', 'ShapeOf_55361', 'embedder//blocks.0/mix/Conv', 'Reshape_55356', 'Concat_55355', 'Broadcast_55351', 'Subtract_55350', 'ShapeOf_55347', 'ShapeOf_55346', 'embedder//blocks.0/branches/branches.1/Mul_1', 'embedder//blocks.0/branches/branches.1/Mul', 'embedder//blocks.0/branches/branches.1/Add', 'embedder//blocks.0/branches/branches.1/Erf', 'embedder//blocks.0/branches/branches.1/Div', 'embedder//blocks.0/branches/branches.0/Conv', 'Reshape_55333', 'Concat_55332', 'Broadcast_55328', 'Subtract_55327', 'ShapeOf_55324', 'ShapeOf_55323', 'preprocess//Concat_9', 'preprocess//Add_6', 'preprocess//Mul_8', 'preprocess//Log', 'preprocess//Add_3', 'preprocess//Div_4', 'preprocess//ReduceMax_1', 'preprocess//Slice_13', 'preprocess//Sqrt', 'preprocess//Add_2', 'preprocess//Mul_4', 'preprocess//Reshape_6', 'preprocess//Transpose_2', 'preprocess//Conv_1', 'preprocess//Pad_1', 'Split_55158', 'preprocess//Cast_1', 'preprocess//Reshape_5', 'preprocess//Transpose_1', 'preprocess//Slice_3', 'preprocess//Reshape_4', 'preprocess//Concat_3', 'preprocess//ConstantOfShape_1', 'preprocess//Reshape_3', 'preprocess//Concat_2', 'preprocess//ReduceSum', 'preprocess//Mul_3', 'preprocess//Split', 'preprocess//Reshape_2', 'preprocess//Conv', 'preprocess//Unsqueeze_2', 'preprocess//Flatten_1', 'Concat_55074', 'ReduceProd_55072', 'StridedSlice_55070', 'ShapeOf_55065', 'preprocess//Pad', 'Split_55058', 'preprocess//Cast', 'preprocess//Reshape_1', 'preprocess//Transpose', 'preprocess//Slice_2', 'preprocess//Reshape', 'preprocess//Concat', 'preprocess//ConstantOfShape', 'preprocess//Mul', 'preprocess//Reciprocal', 'preprocess//Clip', 'Maximum_55031', 'preprocess//Unsqueeze_1', 'preprocess//Unsqueeze', 'preprocess//ReduceMax', 'preprocess//Abs', 'preprocess//Flatten', 'preprocess//Sub', 'preprocess//Slice_1', 'preprocess//Slice', 'preprocess//Add_1', 'preprocess//Add', 'preprocess//Gather_2', 'preprocess//Concat_1', 'preprocess//Unsqueeze_4', 'preprocess//ReduceMean_1', 'preprocess//Mul_2', 'preprocess//Unsqueeze_3', 'preprocess//ReduceMean', 'preprocess//Mul_1', 'preprocess//Gather_1', 'preprocess//Gather', 'preprocess//Add_5', 'preprocess//Log_1', 'preprocess//Add_4', 'preprocess//Concat_6', 'preprocess//Div_3', 'preprocess//Slice_12', 'preprocess//Div_2', 'preprocess//Reshape_9', 'preprocess//Concat_8', 'preprocess//Slice_17', 'Broadcast_55302', 'ShapeOf_55301', 'preprocess//Shape_2', 'preprocess//Div_1', 'preprocess//Slice_5', 'preprocess//Unsqueeze_5', 'preprocess//Slice_16', 'Broadcast_55292', 'ShapeOf_55291', 'preprocess//Mul_7', 'preprocess//Reshape_8', 'preprocess//Concat_7', 'preprocess//Slice_15', 'Broadcast_55276', 'ShapeOf_55275', 'preprocess//Shape_1', 'preprocess//Div', 'preprocess//Slice_4', 'preprocess//Slice_14', 'Broadcast_55266', 'ShapeOf_55265', 'ShapeOf_55331', 'ShapeOf_55354', 'ShapeOf_55369', 'ShapeOf_55392', 'ShapeOf_55407', 'ShapeOf_55430', 'ShapeOf_55445', 'ShapeOf_55468', 'embedder//Concat', 'embedder//Unsqueeze_1', 'embedder//Slice_1', 'Broadcast_55553', 'ShapeOf_55552', 'embedder//Reshape', 'backbone//h.0/attn/Mul_2', 'backbone//h.0/attn/Slice_7', 'Broadcast_55879', 'ShapeOf_55878', 'backbone//h.0/attn/Reshape_6', 'backbone//h.0/attn/Softmax', 'backbone//h.0/attn/Add_4', 'backbone//h.0/attn/Mul_3', 'backbone//h.0/attn/MatMul', 'backbone//h.0/attn/Transpose_2', 'backbone//h.0/attn/Reshape_5', 'backbone//h.0/attn/Concat_1', 'backbone//h.0/attn/Slice_6', 'Broadcast_55861', 'ShapeOf_55860', 'backbone//h.0/attn/Reshape_4', 'backbone//h.0/attn/Add_2', 'backbone//h.0/attn/Mod_1', 'backbone//h.0/attn/Shape_2', 'backbone//h.0/attn/Slice_1', 'Broadcast_55716', 'ShapeOf_55715', 'backbone//h.0/attn/Mul', 'backbone//h.0/attn/Slice_5', 'Broadcast_55848', 'ShapeOf_55847', 'backbone//h.0/attn/Reshape_3', 'backbone//h.0/attn/Transpose', 'backbone//h.0/attn/Reshape_2', 'backbone//h.0/attn/Concat', 'backbone//h.0/attn/Slice_4', 'Broadcast_55828', 'ShapeOf_55827', 'backbone//h.0/attn/Reshape_1', 'backbone//h.0/attn/Add_1', 'backbone//h.0/attn/Mod', 'backbone//h.0/attn/Shape_1', 'backbone//h.0/attn/Slice', 'Broadcast_55669', 'ShapeOf_55668', 'backbone//h.0/attn/Slice_3', 'Broadcast_55815', 'ShapeOf_55814', 'backbone//h.0/attn/Reshape', 'backbone//h.1/attn/Mul_2', 'backbone//h.1/attn/Slice_7', 'Broadcast_56214', 'ShapeOf_56213', 'backbone//h.1/attn/Reshape_6', 'backbone//h.1/attn/Softmax', 'backbone//h.1/attn/Add_4', 'backbone//h.1/attn/Mul_3', 'backbone//h.1/attn/MatMul', 'backbone//h.1/attn/Transpose_2', 'backbone//h.1/attn/Reshape_5', 'backbone//h.1/attn/Concat_1', 'backbone//h.1/attn/Slice_6', 'Broadcast_56196', 'ShapeOf_56195', 'backbone//h.1/attn/Reshape_4', 'backbone//h.1/attn/Add_2', 'backbone//h.1/attn/Mod_1', 'backbone//h.1/attn/Shape_2', 'backbone//h.1/attn/Slice_1', 'Broadcast_56051', 'ShapeOf_56050', 'backbone//h.1/attn/Mul', 'backbone//h.1/attn/Slice_5', 'Broadcast_56183', 'ShapeOf_56182', 'backbone//h.1/attn/Reshape_3', 'backbone//h.1/attn/Transpose', 'backbone//h.1/attn/Reshape_2', 'backbone//h.1/attn/Concat', 'backbone//h.1/attn/Slice_4', 'Broadcast_56163', 'ShapeOf_56162', 'backbone//h.1/attn/Reshape_1', 'backbone//h.1/attn/Add_1', 'backbone//h.1/attn/Mod', 'backbone//h.1/attn/Shape_1', 'backbone//h.1/attn/Slice', 'Broadcast_56004', 'ShapeOf_56003', 'backbone//h.1/attn/Slice_3', 'Broadcast_56150', 'ShapeOf_56149', 'backbone//h.1/attn/Reshape', 'heads//Slice', 'Broadcast_56331', 'ShapeOf_56330', 'heads//Reshape', 'ShapeOf_56381', 'heads//Reshape_4', 'embedder//Transpose_2', 'ShapeOf_56409', 'heads//Reshape_6', 'embedder//Transpose_1', 'ShapeOf_56443', 'heads//Reshape_8', 'embedder//Transpose', 'ShapeOf_56477', 'ShapeOf_56500', 'heads//Reshape_16', 'heads//Concat_4', 'heads//Slice_8', 'Broadcast_56645', 'ShapeOf_56644', 'heads//Reshape_15', 'heads//Add_9', 'heads//Mod_2', 'heads//Shape_4', 'preprocess//AveragePool', 'preprocess//Reshape_7', 'preprocess//Concat_5', 'preprocess//Slice_11', 'Broadcast_55232', 'ShapeOf_55231', 'preprocess//Shape', 'preprocess//Concat_4', 'preprocess//Mul_6', 'preprocess//Slice_9', 'preprocess//Slice_8', 'preprocess//ReduceMean_2', 'preprocess//Mul_5', 'preprocess//Slice_7', 'preprocess//Slice_6', 'preprocess//Slice_10', 'Broadcast_55222', 'ShapeOf_55221', 'heads//Slice_7', 'Broadcast_56632', 'ShapeOf_56631', 'heads//Reshape_14', 'heads//Gather_5', 'heads//Add_12', 'heads//Less_1', 'heads//Sub', 'heads//Less', 'distance_km', 'heads//distance/Add_4', 'heads//distance/Mul_4', 'heads//distance/Cast_2', 'heads//distance/Gather_1', 'heads//distance/Split', 'heads//distance/project/Add', 'heads//distance/project/MatMul', 'heads//distance/Mul_3', 'heads//distance/Sub', 'heads//distance/Exp', 'heads//distance/ReduceSum', 'heads//distance/Mul_1', 'heads//distance/Softmax', 'heads//distance/Add_2', 'heads//distance/Add_1', 'heads//distance/Unsqueeze', 'heads//distance/Add', 'heads//distance/MatMul', 'heads//distance/Sigmoid', 'heads//Gather_1', 'heads//MaxPool', 'heads//Slice_5', 'heads//Gather', 'heads//Reshape_12', 'heads//Concat_2', 'heads//Slice_4', 'Broadcast_56530', 'ShapeOf_56529', 'heads//Reshape_11', 'heads//Add_7', 'heads//Mod_1', 'heads//Shape_2', 'heads//Slice_3', 'Broadcast_56517', 'ShapeOf_56516', 'heads//Reshape_10', 'heads//distance/Mul', 'heads//distance/Cast', 'heads//distance/MatMul_1', 'heads//distance/Transpose', 'heads//distance/Mul_2', 'heads//distance/Add_3', 'heads//distance/Sigmoid_1', 'heads//distance/Cast_1', 'heads//distance/Gather', 'magnitude', 'heads//Cast_1', 'heads//Gather_3', 'heads//magnitude/Add', 'heads//magnitude/MatMul', 'polarity_up', 'heads//Gather_2', 'phase_probability', 'heads//Reshape_13', 'heads//Concat_3', 'heads//Slice_6', 'Broadcast_56557', 'ShapeOf_56556', 'heads//Shape_3', 'heads//Transpose_7']" />
				</ignored_scope>
				<model_type value="transformer" />
				<preset value="mixed" />
				<subset_size value="96" />
				<target_device value="ANY" />
			</quantization>
			<version value="3.4.0" />
		</nncf>
	</rt_info>
</net>
